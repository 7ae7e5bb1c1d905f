// Saved fixes as JSON. Users store these records: docs/repairs.md is their specification.
import type { LoadedSite } from "../sites/table.js";
import type { Action, Atom, Fault, Site } from "../types.js";
import { savedFixes } from "./saved.js";
import type { SavedFix } from "./saved.js";
import { encodeValue } from "./values.js";
import type { EncodedValue } from "./values.js";

export interface Place {
  type: Site["type"];
  line: number;
  column: number;
  /** Tells apart sites of one type that start at the same column. Innermost is 0. */
  nth: number;
}

export type ActionRecord =
  | { result: EncodedValue; only?: "bigint-zero-division" }
  | { operand: EncodedValue }
  | { method: string }
  | { fit: { min: number; max: number | null; pad: EncodedValue } }
  | { source: string }
  | { run: EncodedValue };

export interface AtomRecord {
  type: Atom["type"];
  place: Place;
  action?: ActionRecord;
}

export interface RepairRecord {
  format: 1;
  file: string;
  sourceHash: string;
  kind: Fault["kind"];
  place: Place;
  method?: string;
  strategy: string;
  atoms: AtomRecord[];
  /** False when the fix holds a function, or another value that has no literal. */
  writable: boolean;
}

/** The saved fixes, in the order that they were saved. */
export function repairs(): RepairRecord[] {
  return savedFixes.map(repairRecordOf);
}

export function repairRecordOf({ site, signature: { kind, method }, fix, strategy }: SavedFix): RepairRecord {
  let writable = true;
  const encode = (value: unknown): EncodedValue => encodeValue(value, () => (writable = false));
  const atoms = fix.atoms.map(({ type, site: addressed, action }) => ({
    type,
    place: placeRecordOf(addressed),
    ...(action && { action: actionRecordOf(action, encode) }),
  }));
  return {
    format: 1,
    file: site.file,
    sourceHash: site.unit.sourceHash,
    kind,
    place: placeRecordOf(site),
    ...(method !== undefined && { method }),
    strategy: strategy.name,
    atoms,
    writable,
  };
}

function placeRecordOf(site: Site): Place {
  const { type, line, column, nth } = site as LoadedSite;
  return { type, line, column, nth };
}

function actionRecordOf(action: Action, encode: (value: unknown) => EncodedValue): ActionRecord {
  if ("method" in action) return { method: action.method };
  if ("operand" in action) return { operand: encode(action.operand) };
  if ("source" in action) return { source: action.source };
  if ("run" in action) return { run: encode(action.run) };
  if ("result" in action) return { result: encode(action.result), ...(action.only && { only: action.only }) };
  const { min, max, pad } = action.fit;
  return { fit: { min, max: max === Infinity ? null : max, pad: encode(pad) } };
}
