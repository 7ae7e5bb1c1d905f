// Puts compiled scripts back into their component, with one source map for the whole.
import { decodedMappings, encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import type { Section } from "@jridgewell/trace-mapping";
import MagicString from "magic-string";
import type { Input, Output } from "../compile.js";

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly code: string;
  /** From the code to the whole component. */
  readonly map?: object;
}

/** Takes up the same lines and columns as the text. */
export const blanked = (text: string): string => text.replace(/[^\n\uFEFF]/g, " ");

/**
 * The replacements are in the order of the source. An idempotent map gives the same places when it is applied twice:
 * all that moves goes below the source's last line, and the blanks left in its place map to themselves.
 */
export function splice(
  { source, file }: Input,
  replacements: readonly Replacement[],
  isIdempotent: boolean,
): Output {
  let code = "";
  const sections: Section[] = [];
  const offset = { line: 0, column: 0 };
  const append = (text: string, map: object = { version: 3, sources: [], names: [], mappings: "" }): void => {
    sections.push({ offset: { ...offset }, map: map as Section["map"] });
    const lines = text.split("\n");
    offset.line += lines.length - 1;
    offset.column = (lines.length > 1 ? 0 : offset.column) + lines.at(-1)!.length;
    code += text;
  };
  const copy = (start: number, end: number, text = source.slice(start, end)): void => {
    if (start === end) return;
    const part = new MagicString(source).remove(0, start).remove(end, source.length);
    append(text, part.generateDecodedMap({ hires: "boundary" }));
  };
  let copied = 0;
  for (const replacement of replacements) {
    copy(copied, replacement.start);
    if (isIdempotent && replacement === replacements[0]) {
      copy(replacement.start, source.length, `${blanked(source.slice(replacement.start))}\n`);
    }
    append(replacement.code, replacement.map);
    copied = replacement.end;
  }
  copy(copied, source.length);
  // Each section brought a name of its own for the one source.
  const flat = new FlattenMap({ version: 3, sections });
  for (const segment of decodedMappings(flat).flat()) if (segment.length > 1) segment[1] = 0;
  return { code, map: { ...encodedMap(flat), sources: [file], sourcesContent: [source] } };
}
