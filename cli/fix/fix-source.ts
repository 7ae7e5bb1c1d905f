import type * as t from "@babel/types";
import { parseFile } from "../../plugin/compile.js";
import type { Request } from "../../writer/records.js";
import { carrierBetween, WRITER_SYNTAX, writeRepairs } from "../../writer/write.js";
import type { OptionalValue } from "../../writer/write.js";
import { causeOf, Failure } from "../output.js";
import { groupsOf } from "./groups.js";
import { hashesOf, versionsOf, whyNoVersion } from "./history.js";
import { placeIn } from "./report.js";
import type { LeftOut } from "./report.js";

export interface Fixed {
  readonly text: string;
  readonly written: Request[];
  readonly unwritten: LeftOut[];
  readonly optional: OptionalValue[];
}

/**
 * The source with its repairs written in. Throws a Failure if the file has to stay as it is. TypeScript files with no
 * import or export share one scope, so `globals` gathers their functions from one file to the next.
 */
export function fixSource(
  name: string,
  source: string,
  requests: readonly Request[],
  globals: Set<string>,
): Fixed {
  if (/\.(vue|svelte|astro|mdx)$/.test(name)) {
    throw new Failure(`refused ${name}: fix writes only to JavaScript and TypeScript files`);
  }
  const { origins, unwritten } = placedToday(name, source, requests);
  const program = parse(source, name, "it");
  const isGlobal = name.endsWith(".ts") && program.sourceType === "script";
  const { text, optional, ...result } = writeRepairs(source, program, [...origins.keys()], {
    isTypeScript: /\.([cm]?ts|tsx)$/.test(name),
    ...(isGlobal && { takenNames: globals }),
  });
  for (const { record, reason, disagrees } of result.unwritten) {
    if (disagrees && !record.faultMode) {
      const { line, column } = record.place;
      throw new Failure(
        `refused ${name}: two repairs disagree about the site at line ${line}, column ${column}`,
      );
    }
    unwritten.push({ request: origins.get(record)!, place: placeIn(name, record), reason });
    origins.delete(record);
  }
  for (const statement of parse(text, name, "its fixed text").body) {
    if (isGlobal && statement.type === "FunctionDeclaration") globals.add(statement.id!.name);
  }
  return { text, written: [...origins.values()], unwritten, optional };
}

/** `origins` leads from each request that has a place in today's source to the one that it was carried from. */
function placedToday(
  name: string,
  source: string,
  requests: readonly Request[],
): { origins: Map<Request, Request>; unwritten: LeftOut[] } {
  const today = hashesOf(source);
  const origins = new Map(
    requests.filter(({ sourceHash }) => today.includes(sourceHash)).map((each) => [each, each]),
  );
  const stale = requests.filter((request) => !origins.has(request));
  const unwritten: LeftOut[] = [];
  const lost: Request[] = [];
  for (const [file, ofFile] of groupsOf(stale, (request) => request.file)) {
    const byHash = groupsOf(ofFile, ({ sourceHash }) => sourceHash);
    const versions = versionsOf([file, name], new Set(byHash.keys()));
    for (const [hash, own] of byHash) {
      const version = versions.get(hash);
      if (!version) {
        lost.push(...own);
        continue;
      }
      const carry = carrierBetween(
        { text: version.text, root: parse(version.text, file, `its text in ${version.origin}`) },
        { text: source, root: parse(source, name, "it") },
      );
      for (const request of own) {
        const carried = carry(request);
        if ("request" in carried) origins.set(carried.request, request);
        else unwritten.push({ request, place: `${placeIn(file, request)} in ${version.origin}`, ...carried });
      }
    }
  }
  const why = lost.length > 0 && whyNoVersion();
  if (lost.length === requests.length) {
    const { line } = lost[0].place;
    throw new Failure(
      `refused ${name}: the source has changed since the record at line ${line} was made, and ${why}`,
    );
  }
  const reason = `the source has changed since, and ${why}`;
  lost.forEach((request) => unwritten.push({ request, place: placeIn(request.file, request), reason }));
  return { origins, unwritten };
}

function parse(text: string, name: string, subject: string): t.Program {
  try {
    return parseFile(text, name, WRITER_SYNTAX).program;
  } catch (error) {
    throw new Failure(
      `refused ${name}: ${subject} does not parse: ${causeOf((error as Error).cause ?? error)}`,
    );
  }
}
