import { repairRecordOf } from "../runtime/tooling/records.js";
import type * as Writer from "../writer/write.js";
import type { LambdaHost } from "./host.js";
import { parseBody, withinDepth } from "./parse.js";
import { shortenChains } from "./shorten-chains.js";

export function repairedSource({ definition: { body }, saved }: LambdaHost): string {
  if (saved.length === 0) return body;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It is slow to load, and many runs never need it.
  const { WRITER_SYNTAX, writeRepairs }: typeof Writer = require("../writer/write.js");
  const write = (): string => {
    const root = parseBody(body, WRITER_SYNTAX);
    const records = saved.map(repairRecordOf);
    shortenChains(root, records, body);
    return writeRepairs(body, root, records, { isLambda: true }).text;
  };
  return withinDepth(write, "write its repairs into");
}
