// Where another tool has compiled a file before us, its source map tells where the author wrote each site.
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { BabelFile } from "@babel/core";
import type * as t from "@babel/types";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMapInput } from "@jridgewell/trace-mapping";
import type { Types } from "./syntax.js";

type Position = Pick<t.SourceLocation["start"], "line" | "column">;

/**
 * Is added to a source whose places are mapped, so that its hash is that of no file. A map can be coarse, and knows
 * nothing of `nth`, so `to-robust fix` must refuse those repairs.
 */
export const MAPPED_MARK = "\n\0mapped";

const INLINE_MAP = /^\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/;

/** Babel reads no map where it has been told to keep the comment, and Babel 8 none unless it is to write one. */
export function inputMapOf({ inputMap, opts }: BabelFile, source: string): object | undefined {
  if (inputMap) return (inputMap as { toObject(): object }).toObject();
  const { inputSourceMap } = opts;
  return inputSourceMap && typeof inputSourceMap === "object" ? inputSourceMap : inlineMapOf(source);
}

function inlineMapOf(source: string): object | undefined {
  const [, data] = INLINE_MAP.exec(source.slice(source.lastIndexOf("//# sourceMappingURL="))) ?? [];
  try {
    return data ? JSON.parse(Buffer.from(data, "base64").toString()) : undefined;
  } catch {
    // A comment is no reason to fail a build.
    return undefined;
  }
}

/**
 * The map, if it leads from `source` to another text of the same file. One that leads to a different file comes with
 * build output on disk, whose own places are exact.
 */
export function traceToAuthor(map: object, filename: string, source: string): TraceMap | undefined {
  const { sources, sourcesContent, mappings } = map as Partial<TraceMap> & { mappings?: unknown };
  if (sources?.length !== 1 || !mappings || sourcesContent?.[0] === source) return undefined;
  const trace = new TraceMap(map as SourceMapInput);
  return isNameOf(filename, trace.resolvedSources[0]) ? trace : undefined;
}

function isNameOf(filename: string, url: string): boolean {
  const name = url.startsWith("file:") ? fileURLToPath(url) : url.split("?")[0];
  return [path.dirname(filename), "."].some(
    (folder) => path.resolve(folder, name) === path.resolve(filename),
  );
}

/** Moves the start of each node to its original place. Returns the undoing, as Babel maps its own output later. */
export function moveToOriginalPlaces(types: Types, program: t.Program, trace: TraceMap): () => void {
  const before = new Map<Position, Position>();
  types.traverseFast(program, ({ loc }) => {
    if (!loc || before.has(loc.start)) return;
    const { line, column } = loc.start;
    before.set(loc.start, { line, column });
    Object.assign(loc.start, originalOf(trace, { line, column }));
  });
  return () => before.forEach((position, start) => Object.assign(start, position));
}

/** Code that the other tool made up has no place. */
function originalOf(trace: TraceMap, position: Position): Position {
  let found = originalPositionFor(trace, position);
  if (found.line === null) found = originalPositionFor(trace, { ...position, bias: LEAST_UPPER_BOUND });
  return { line: found.line ?? 0, column: found.column ?? -1 };
}
