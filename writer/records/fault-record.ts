// A fault's record stands for the repair that the default strategy of its kind makes.
import { isCount } from "../../runtime/tooling/options.js";
import type { FaultRecord, Seen, TypeName } from "../../runtime/tooling/records.js";
import { KINDS, WRITERS } from "../kinds.js";
import { Refusal } from "../refusal.js";
import type { Request } from "../repair.js";
import { SITE_TYPES } from "../source/sites.js";
import { checkFields, isString, oneOf, optional } from "./fields.js";
import type { Fields, Tests } from "./fields.js";

const TYPE_LIST = /^[a-z]{4,9}(,[a-z]{4,9})?$/;

const FIELDS: Tests = {
  kind: oneOf(...KINDS),
  outcome: oneOf("repaired", "unrepaired", "observed"),
  file: isString,
  sourceHash: isString,
  mode: isString,
  siteType: oneOf(...SITE_TYPES),
  line: isCount,
  column: isCount,
  nth: isCount,
  types: optional((types) => typeof types === "string" && TYPE_LIST.test(types)),
  method: optional(isString),
  boundTo: optional(isString),
  given: optional(isCount),
  minArguments: optional(isCount),
  maxArguments: optional(isCount),
};

const COUNTS = new Set(["line", "column", "nth", "given", "minArguments", "maxArguments"]);

/** Some stores keep every flat field as text, and some have `null` for those that a record lacks. */
function restored(stored: Fields): Fields {
  const fields: Record<string, unknown> = {};
  for (const name in FIELDS) {
    const value = stored[name] ?? undefined;
    fields[name] =
      COUNTS.has(name) && typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  }
  return fields;
}

export function readFaultRecord(stored: Fields): Request {
  const fields = restored(stored);
  if (fields.sourceHash === undefined) {
    throw new Refusal('it has no "sourceHash", like the records of earlier releases and those of errors');
  }
  checkFields(fields, FIELDS);
  const fault = fields as unknown as Required<FaultRecord>;
  const { kind, file, sourceHash, line, column, nth, method, mode } = fault;
  const place = { type: fault.siteType, line, column, nth };
  // In view code a hole contains what its sites do not repair.
  const action =
    fault.outcome === "unrepaired" && mode !== "view" ? undefined : WRITERS[kind].defaultAction(fault);
  return {
    format: 1,
    file,
    sourceHash,
    kind,
    place,
    method,
    strategy: "default",
    atoms: action ? [{ type: "swap", place, action }] : [],
    seen: seenOf(fault.types),
    writable: true,
    faultMode: mode,
  };
}

function seenOf(types: string | undefined): Seen | undefined {
  if (types === undefined) return undefined;
  const [first, second] = types.split(",") as TypeName[];
  return second ? { left: [first], right: [second] } : { value: [first] };
}
