import { repairRecordOf } from "../../runtime/tooling.js";
import { WRITER_SYNTAX, writeRepairs } from "../writer/write.js";
import type { LambdaHost } from "./host.js";
import { parseBody } from "./parse.js";

export function repairedSource({ definition: { body }, saved }: LambdaHost): string {
  if (saved.length === 0) return body;
  return writeRepairs(body, parseBody(body, WRITER_SYNTAX), saved.map(repairRecordOf), { isLambda: true })
    .text;
}
