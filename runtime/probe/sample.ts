// Takes a sample apart, so that it can be copied quickly, with its cycles and however deep it is.
import { isObject } from "../support/options.js";

/** An object, an array or a map, with the key of one of its fields. */
export type Slot = readonly [holder: object, key: unknown];

/** One object of the sample. */
export interface Part {
  readonly index: number;
  /** A shallow copy, so that getters are read once, and later changes to the sample do not count. */
  readonly template: object;
  /** The fields that hold other parts. */
  readonly links: Map<unknown, Part>;
}

/** Unlike `instanceof`, it holds across the realms that test runners make. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The first part is the sample itself. */
export function partsOf(sample: object): Part[] {
  const parts = new Map<object, Part>();
  const partOf = (value: object): Part => {
    if (!parts.has(value))
      parts.set(value, { index: parts.size, template: shallowCopy(value), links: new Map() });
    return parts.get(value)!;
  };
  partOf(sample);
  // A map's iterator reaches what is added on the way.
  for (const { template, links } of parts.values()) {
    for (const [key, value] of entriesOf(template)) if (canCopy(value)) links.set(key, partOf(value));
  }
  return [...parts.values()];
}

/** A new object for each part, linked as the sample's are. */
export function copyParts(parts: readonly Part[]): object[] {
  const copies = parts.map(({ template }) => shallowCopy(template));
  for (const { index, links } of parts) {
    for (const [key, linked] of links) put([copies[index], key], copies[linked.index]);
  }
  return copies;
}

export function entriesOf(holder: object): Iterable<[key: unknown, value: unknown]> {
  if (tagOf(holder) === "Object") return Object.entries(holder);
  const isCollection = ["Array", "Map", "Set"].includes(tagOf(holder));
  return isCollection ? (holder as Map<unknown, unknown>).entries() : [];
}

export function put([holder, key]: Slot, value: unknown): void {
  if (holder instanceof Map) holder.set(key, value);
  else if (holder instanceof Set) replaceMember(holder, key, value);
  else Reflect.set(holder, key as PropertyKey, value);
}

export function remove([holder, key]: Slot): void {
  if (holder instanceof Map) holder.delete(key);
  else if (Array.isArray(holder)) holder.splice(key as number, 1);
  else Reflect.deleteProperty(holder, key as PropertyKey);
}

function replaceMember(set: Set<unknown>, member: unknown, replacement: unknown): void {
  set.delete(member);
  set.add(replacement);
}

/** What has state that no copy could reach is shared: a URL, a promise, an element, an instance with private fields. */
export function canCopy(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (["Array", "Date", "Map", "Set"].includes(tagOf(value)) || isTypedArray(value)) return true;
  return tagOf(value) === "Object" && !("$$typeof" in value) && !hasPrivateMembers(value);
}

const isTypedArray = (value: object): value is Uint8Array => ArrayBuffer.isView(value) && "length" in value;

/** Only its class's source can tell. */
function hasPrivateMembers(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  return /\.#[\w$]/.test(String(prototype.constructor)) || hasPrivateMembers(prototype);
}

function shallowCopy(value: object): object {
  if (Array.isArray(value)) return value.slice();
  // A Buffer's own `slice` shares its memory.
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  if (tagOf(value) === "Date") return new Date(+value);
  if (tagOf(value) === "Map") return new Map(value as Map<unknown, unknown>);
  if (tagOf(value) === "Set") return new Set(value as Set<unknown>);
  return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
}
