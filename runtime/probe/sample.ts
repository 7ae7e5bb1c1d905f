// Takes a sample apart, so that it can be copied quickly, with its cycles and however deep it is.
import { isObject } from "../support/options.js";

/** Makes a shallow copy. */
type Copier = (value: object) => object;

/** One object of the sample. */
export interface Part {
  readonly index: number;
  /** A shallow copy, so that getters are read once, and later changes to the sample do not count. */
  readonly template: object;
  readonly copy: Copier;
  /** The fields that hold other parts. */
  readonly links: { readonly key: unknown; readonly part: Part }[];
}

/** Unlike `instanceof`, it holds across the realms that test runners make. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The first part is the sample itself. */
export function partsOf(sample: object): Part[] {
  const parts = new Map<object, Part>();
  const partOf = (value: object): Part => {
    if (!parts.has(value)) {
      const copy = copierFor(value);
      parts.set(value, { index: parts.size, template: copy(value), copy, links: [] });
    }
    return parts.get(value)!;
  };
  partOf(sample);
  // A map's iterator reaches what is added on the way.
  for (const { template, links } of parts.values()) {
    for (const [key, value] of entriesOf(template))
      if (canCopy(value)) links.push({ key, part: partOf(value) });
  }
  return [...parts.values()];
}

/** A new object for each part, linked as the sample's are. */
export function copyParts(parts: readonly Part[]): object[] {
  const copies = parts.map(({ template, copy }) => copy(template));
  for (const { index, links } of parts) {
    for (const { key, part } of links) put(copies[index], key, copies[part.index]);
  }
  return copies;
}

export function entriesOf(holder: object): Iterable<[key: unknown, value: unknown]> {
  if (tagOf(holder) === "Object") return Object.entries(holder);
  const isCollection = ["Array", "Map", "Set"].includes(tagOf(holder));
  return isCollection ? (holder as Map<unknown, unknown>).entries() : [];
}

export function put(holder: object, key: unknown, value: unknown): void {
  if (holder instanceof Map) holder.set(key, value);
  else if (holder instanceof Set) replaceMember(holder, key, value);
  else (holder as Record<string, unknown>)[key as string] = value;
}

export function remove(holder: object, key: unknown): void {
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
  if (tagOf(value) in COPIERS || isTypedArray(value)) return true;
  return tagOf(value) === "Object" && !("$$typeof" in value) && !hasPrivateMembers(value);
}

const isTypedArray = (value: object): value is Uint8Array => ArrayBuffer.isView(value) && "length" in value;

/** Only its class's source can tell. */
function hasPrivateMembers(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  return /\.#[\w$]/.test(String(prototype.constructor)) || hasPrivateMembers(prototype);
}

/** Chosen once for each part, since a long list has many, and each case copies them all. */
function copierFor(value: object): Copier {
  // A Buffer's own `slice` shares its memory.
  if (isTypedArray(value)) return (bytes) => Uint8Array.prototype.slice.call(bytes);
  return COPIERS[tagOf(value)] ?? (spreadsWell(value) ? copyBySpread : copierByFields(value));
}

const COPIERS: Partial<Record<string, Copier>> = {
  Array: (array) => (array as unknown[]).slice(),
  Date: (date) => new Date(+date),
  Map: (map) => new Map(map as Map<unknown, unknown>),
  Set: (set) => new Set(set as Set<unknown>),
};

/** V8 keeps an object with more fields as a hash table, which a spread copies several times more slowly. */
const MOST_SPREAD_FIELDS = 1000;

const spreadsWell = (object: object): boolean =>
  Object.getPrototypeOf(object) === Object.prototype && Object.keys(object).length <= MOST_SPREAD_FIELDS;

const copyBySpread: Copier = (object) => ({ ...object });

function copierByFields(original: object): Copier {
  const keys = Reflect.ownKeys(original).filter(
    (key) => Object.getOwnPropertyDescriptor(original, key)?.enumerable,
  );
  return (object) => {
    // The prototype comes last, so that none of its setters runs.
    const copy = Object.create(null);
    for (const key of keys) copy[key] = (object as Record<PropertyKey, unknown>)[key];
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(object));
  };
}
