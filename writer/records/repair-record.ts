// Checks a repair record's shape. The values inside its actions are checked where they become literals.
import { isCount, isObject } from "../../runtime/tooling/options.js";
import type { RepairRecord } from "../../runtime/tooling/records.js";
import { KINDS, WRITERS } from "../kinds.js";
import { Refusal } from "../refusal.js";
import { SITE_TYPES } from "../source/sites.js";
import { checkFields, isPresent, isString, listOf, oneOf, optional, shaped } from "./fields.js";
import type { Fields, Tests } from "./fields.js";

const ACTIONS: Tests = Object.assign(
  { result: isPresent, run: isPresent, source: isString },
  ...KINDS.map((kind) => WRITERS[kind].ownAction),
);

function isAction(value: unknown): boolean {
  if (!isObject(value) || !oneOf(undefined, "bigint-zero-division")((value as Fields).only)) return false;
  const [name, other] = Object.keys(ACTIONS).filter((key) => key in value);
  return name !== undefined && other === undefined && ACTIONS[name]((value as Fields)[name]);
}

const isPlace = shaped({ type: oneOf(...SITE_TYPES), line: isCount, column: isCount, nth: isCount });
const isRemoval = shaped({ type: oneOf("remove"), place: isPlace, action: oneOf(undefined) });
const isChange = shaped({ type: oneOf("swap", "add"), place: isPlace, action: isAction });
const areTypes = optional(listOf(isString));

const FIELDS: Tests = {
  file: isString,
  sourceHash: isString,
  kind: oneOf(...KINDS),
  place: isPlace,
  method: optional(isString),
  seen: optional(shaped({ left: areTypes, right: areTypes, value: areTypes })),
  atoms: listOf((atom) => isRemoval(atom) || isChange(atom)),
  writable: oneOf(true, false),
};

/** Whatever else a logger has added is left behind. */
export function readRepairRecord(fields: Fields): RepairRecord {
  if (fields.format !== 1) {
    throw new Refusal(`unknown format ${JSON.stringify(fields.format)}; this release reads format 1`);
  }
  checkFields(fields, FIELDS);
  const { format, file, sourceHash, kind, place, method, strategy, atoms, seen, writable } = fields;
  return { format, file, sourceHash, kind, place, method, strategy, atoms, seen, writable } as RepairRecord;
}
