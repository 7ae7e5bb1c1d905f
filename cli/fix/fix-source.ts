import type * as t from "@babel/types";
import { parseFile } from "../../plugin/compile.js";
import { hashSource } from "../../plugin/source.js";
import { WRITER_SYNTAX, writeRepairs } from "../../writer/write.js";
import type { Written } from "../../writer/write.js";
import type { RepairRecord } from "../../runtime/tooling/records.js";
import { causeOf, Failure } from "../output.js";

/**
 * The source with its repairs written in. Throws a Failure if the file has to stay as it is. TypeScript files with no
 * import or export share one scope, so `globals` gathers their functions from one file to the next.
 */
export function fixSource(
  name: string,
  source: string,
  records: readonly RepairRecord[],
  globals: Set<string>,
): Written {
  const refuse = (reason: string): never => {
    throw new Failure(`refused ${name}: ${reason}`);
  };
  const hash = hashSource(source);
  const stale = records.find(({ sourceHash }) => sourceHash !== hash);
  if (stale) refuse(`the source has changed since the repair at line ${stale.place.line} was made`);

  const isTypeScript = /\.([cm]?ts|tsx)$/.test(name);
  const parseOrRefuse = (text: string, subject: string): t.Program => {
    try {
      return parseFile(text, name, WRITER_SYNTAX).program;
    } catch (error) {
      return refuse(`${subject} does not parse: ${causeOf((error as Error).cause ?? error)}`);
    }
  };
  const program = parseOrRefuse(source, "it");
  const isGlobal = name.endsWith(".ts") && program.sourceType === "script";
  const written = writeRepairs(source, program, records, {
    isTypeScript,
    ...(isGlobal && { takenNames: globals }),
  });
  const disputed = written.unwritten.find(({ disagrees }) => disagrees)?.record.place;
  if (disputed)
    refuse(`two repairs disagree about the site at line ${disputed.line}, column ${disputed.column}`);
  for (const statement of parseOrRefuse(written.text, "its fixed text").body) {
    if (isGlobal && statement.type === "FunctionDeclaration") globals.add(statement.id!.name);
  }
  return written;
}
