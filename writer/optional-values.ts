// The values that the data showed to be optional, for the author to say so in their types.
import type * as t from "@babel/types";
import { unwrap } from "../plugin/source.js";
import { WRITERS } from "./kinds.js";
import type { Repair } from "./repair.js";
import type { Source } from "./source/source.js";

export interface OptionalValue {
  /** As the source spells it: `user.address`. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** "null", "undefined" or both. Empty if the records do not say. */
  readonly wasMissingAs: readonly string[];
}

/** In the order of the source. */
export function optionalValuesOf(source: Source, repairs: readonly Repair[]): OptionalValue[] {
  const values = new Map<t.Node, OptionalValue>();
  for (const repair of repairs) {
    for (const [expression, types = []] of WRITERS[repair.record.kind].missingValuesOf?.(repair) ?? []) {
      const node = unwrap(expression);
      const { line, column } = node.loc!.start;
      const text = source
        .textOf(node)
        .replace(/\s*\n\s*(?=\??\.)/g, "")
        .replace(/\s+/g, " ");
      const wasMissingAs = ["null", "undefined"].filter((type) => (types as string[]).includes(type));
      values.set(node, { text, line, column: column + 1, wasMissingAs });
    }
  }
  return [...values].sort(([a], [b]) => a.start! - b.start! || a.end! - b.end!).map(([, value]) => value);
}
