// The ways in which one field of a sample is damaged.
import { isObject } from "../support/options.js";
import { copyParts, entriesOf, put, remove, tagOf } from "./sample.js";
import type { Part } from "./sample.js";

export const DAMAGES = ["deleted", "null", "empty", "type"] as const;

export type Damage = (typeof DAMAGES)[number];

export interface Field {
  readonly path: string;
  readonly holder: Part;
  readonly key: unknown;
  readonly value: unknown;
}

/** Shallow fields come first. An object that is reached twice is entered once, by its shortest path. */
export function* fieldsOf([root]: readonly Part[], elements: number): Generator<Field> {
  const prefixes = new Map([[root, ""]]);
  for (const [holder, prefix] of prefixes) {
    const { template, links } = holder;
    // The members of a set have no names to go by.
    if (template instanceof Set) continue;
    const parts = new Map(links.map(({ key, part }) => [key, part]));
    for (const [key, value] of entriesOf(template)) {
      if (Array.isArray(template) && (key as number) >= elements) break;
      const path = prefix + (isObject(key) ? tagOf(key) : String(key));
      const linked = parts.get(key);
      if (linked && !prefixes.has(linked)) prefixes.set(linked, `${path}.`);
      yield { path, holder, key, value };
    }
  }
}

/** Whether it would make a difference to the field. */
export const canDamage = ({ value }: Field, damage: Damage): boolean =>
  damage === "deleted" || REPLACEMENTS[damage](value) !== undefined;

export function damagedCopy(parts: readonly Part[], { holder, key, value }: Field, damage: Damage): object {
  const copies = copyParts(parts);
  if (damage === "deleted") remove(copies[holder.index], key);
  else put(copies[holder.index], key, REPLACEMENTS[damage](value));
  return copies[0];
}

/** Each gives undefined for a value that it does not apply to. */
const REPLACEMENTS: Record<Exclude<Damage, "deleted">, (value: unknown) => unknown> = {
  null: (value) => (value === null ? undefined : null),
  empty: emptied,
  type: retyped,
};

function emptied(value: unknown): unknown {
  if (!value) return undefined;
  if (isObject(value) && tagOf(value) !== "Date" && entriesOf(value)[Symbol.iterator]().next().done)
    return undefined;
  const empties: Record<string, unknown> = {
    String: "",
    Number: 0,
    BigInt: BigInt(0),
    Date: new Date(""),
    Array: [],
    Object: {},
    Map: new Map(),
    Set: new Set(),
  };
  return empties[tagOf(value)];
}

/** As when a service changes a field's type, or a value has been through JSON. */
function retyped(value: unknown): unknown {
  switch (tagOf(value)) {
    case "String":
      return Number(value) || 42;
    case "Number":
    case "BigInt":
    case "Boolean":
      return String(value);
    case "Date":
      return (value as Date).toJSON() ?? "";
    case "Array":
    case "Map":
    case "Set":
      return {};
    default:
      return typeof value === "object" && value !== null ? "text" : undefined;
  }
}
