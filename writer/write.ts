// Writes repair records into the source that they were made for, as plain code that needs no runtime.
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import type { RepairRecord } from "../runtime/tooling/records.js";
import { print } from "./print.js";
import { agree, merged, repairsOf, decisionOf } from "./requests.js";
import { Refusal } from "./refusal.js";
import type { Repair } from "./repair.js";
import { Source } from "./source/source.js";
import type { WriteOptions } from "./source/source.js";

/** The writer needs to see where parentheses end. */
export const WRITER_SYNTAX: ParserOptions = { createParenthesizedExpressions: true };

export interface Unwritten {
  readonly record: RepairRecord;
  readonly reason: string;
  readonly disagrees: boolean;
}

export interface Written {
  readonly text: string;
  readonly unwritten: Unwritten[];
}

/** Records of one fix count once. One that cannot be written is left out, with its reason. */
export function writeRepairs(
  text: string,
  root: t.Node,
  records: readonly RepairRecord[],
  options: WriteOptions,
): Written {
  const source = new Source(text, root, options);
  const unwritten: Unwritten[] = [];
  const byDecision = new Map<string, Repair>();
  const disputed = new Set<RepairRecord>();
  for (const record of merged(records)) {
    try {
      const own = repairsOf(record, source);
      // A trial on its own, so that a refusal leaves no half-made edit behind.
      print(source, own);
      for (const repair of own) {
        const rival = byDecision.get(decisionOf(repair));
        if (rival && !agree(rival, repair)) disputed.add(record).add(rival.record);
        else byDecision.set(decisionOf(repair), repair);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unwritten.push({ record, reason: error.message, disagrees: false });
    }
  }
  for (const record of disputed) {
    unwritten.push({ record, reason: "two repairs disagree about this site", disagrees: true });
  }
  const accepted = [...byDecision.values()].filter(({ record }) => !disputed.has(record));
  return { text: print(source, accepted), unwritten };
}
