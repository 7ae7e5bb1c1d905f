/** A value in a repair record. What JSON has stands as it is; every JSON object is a tag for something else. */
export type EncodedValue =
  | null
  | boolean
  | number
  | string
  | EncodedValue[]
  | { type: "undefined" | "opaque" }
  | { type: "number" | "bigint"; text: string }
  | { type: "object"; entries: [string, EncodedValue][] };

/** Calls `onOpaque` for each part that has no literal: a function, a symbol, an instance or a cycle. */
export function encodeValue(value: unknown, onOpaque: () => void, around: unknown[] = []): EncodedValue {
  const encodePart = (part: unknown): EncodedValue => encodeValue(part, onOpaque, [...around, value]);
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (value === undefined) return { type: "undefined" };
  if (typeof value === "bigint") return { type: "bigint", text: String(value) };
  if (typeof value === "number") {
    if (Object.is(value, -0)) return { type: "number", text: "-0" };
    return Number.isFinite(value) ? value : { type: "number", text: String(value) };
  }
  if (typeof value === "object" && !around.includes(value)) {
    if (Array.isArray(value)) return Array.from(value, encodePart);
    // Asked this way, a plain object from another realm counts too.
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype && !Object.getPrototypeOf(prototype)) {
      return { type: "object", entries: Object.entries(value).map(([key, part]) => [key, encodePart(part)]) };
    }
  }
  onOpaque();
  return { type: "opaque" };
}
