// Saved fixes as JSON. Users store these records: docs/repairs.md is their specification.
import type { Kind, LoadedSite, OwnActionRecords, SavedFix, TaggedAction } from "../model/internal.js";
import type { Actions, Atom, Fault, Site } from "../model/public.js";
import { decodeSeen } from "./seen.js";
import type { Seen } from "./seen.js";
import { savedFixes } from "./saved.js";
import { encodeValue } from "./values.js";
import type { EncodedValue } from "./values.js";

export interface Place {
  type: Site["type"];
  line: number;
  column: number;
  /** Tells apart sites of one type that start at the same column. Innermost is 0. */
  nth: number;
}

type EncodedFields<Of> = {
  -readonly [Field in keyof Of]: Of[Field] extends string | boolean | undefined ? Of[Field] : EncodedValue;
};

/** An action with its values encoded, unless its kind records it in a way of its own. */
export type ActionRecord = {
  [Key in keyof Actions]: Key extends keyof OwnActionRecords<EncodedValue>
    ? OwnActionRecords<EncodedValue>[Key]
    : EncodedFields<Actions[Key]>;
}[keyof Actions];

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
  /** The types that the operands had, or the missing value, in all the faults that this fix has met. */
  seen?: Seen;
  /** False when the fix holds a function, or another value that has no literal. */
  writable: boolean;
}

/** The saved fixes, in the order that they were saved. */
export function repairs(): RepairRecord[] {
  return savedFixes.map(repairRecordOf);
}

export function repairRecordOf(saved: SavedFix): RepairRecord {
  const { site, kind, rules, method, strategy, seen } = saved;
  let writable = true;
  const encode = (value: unknown): EncodedValue => encodeValue(value, () => (writable = false));
  const atoms = saved.atoms.map(({ type, site: addressed, action }) => ({
    type,
    place: placeRecordOf(addressed),
    ...(action && { action: actionRecordOf(action, rules, encode) }),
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
    ...(seen > 0 && { seen: decodeSeen(seen) }),
    writable,
  };
}

const placeRecordOf = ({ type, line, column, nth }: LoadedSite): Place => ({ type, line, column, nth });

function actionRecordOf(
  action: TaggedAction,
  rules: Kind,
  encode: (value: unknown) => EncodedValue,
): ActionRecord {
  const { type, value } = action;
  const record =
    type === "own"
      ? { [rules.ownAction!]: rules.encodeAction?.(value, encode) ?? encode(value) }
      : { [type]: encode(value), ...(type === "result" && action.only && { only: action.only }) };
  return record as ActionRecord;
}
