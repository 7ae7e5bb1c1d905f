// Checks a record's shape. The values inside its actions are checked where they become literals.
import { KINDS } from "../../writer/kinds.js";
import { isCount, isObject } from "../../runtime/tooling/options.js";

type Test = (value: unknown) => boolean;
type Fields = Record<string, unknown>;

const isString: Test = (value) => typeof value === "string";
const isPresent: Test = (value) => value !== undefined;
const oneOf =
  (...choices: unknown[]): Test =>
  (value) =>
    choices.includes(value);
const shaped =
  (fields: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && firstBadField(value, fields) === undefined;

const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);

const areTypes = optional((types) => Array.isArray(types) && types.length > 0 && types.every(isString));

const isPlace = shaped({
  type: oneOf("operation", "call", "statement", "read", "value", "pattern"),
  line: isCount,
  column: isCount,
  nth: isCount,
});

const ACTIONS: Record<string, Test> = {
  result: isPresent,
  operand: isPresent,
  method: isString,
  fit: shaped({ min: isCount, max: (max) => max === null || isCount(max), pad: isPresent }),
  empty: oneOf(true),
  source: isString,
  run: isPresent,
};

function isAction(value: unknown): boolean {
  if (!isObject(value) || !oneOf(undefined, "bigint-zero-division")((value as Fields).only)) return false;
  const [name, other] = Object.keys(ACTIONS).filter((key) => key in value);
  return name !== undefined && other === undefined && ACTIONS[name]((value as Fields)[name]);
}

const isRemoval = shaped({ type: oneOf("remove"), place: isPlace, action: oneOf(undefined) });
const isChange = shaped({ type: oneOf("swap", "add"), place: isPlace, action: isAction });

const RECORD: Record<string, Test> = {
  file: isString,
  sourceHash: isString,
  kind: oneOf(...KINDS),
  place: isPlace,
  method: optional(isString),
  seen: optional(shaped({ left: areTypes, right: areTypes, value: areTypes })),
  atoms: (atoms) =>
    Array.isArray(atoms) && atoms.length > 0 && atoms.every((atom) => isRemoval(atom) || isChange(atom)),
  writable: oneOf(true, false),
};

function firstBadField(value: object, fields: Record<string, Test>): string | undefined {
  return Object.keys(fields).find((name) => !fields[name]((value as Fields)[name]));
}

/** Why `value` is not a repair record that this release can read, if it is not. */
export function problemWith(value: unknown): string | undefined {
  if (!isObject(value) || !("format" in value)) return 'it has no "format", so it is not a repair record';
  if (value.format !== 1)
    return `unknown format ${JSON.stringify(value.format)}; this release reads format 1`;
  const field = firstBadField(value, RECORD);
  return field && `its "${field}" is missing or malformed`;
}
