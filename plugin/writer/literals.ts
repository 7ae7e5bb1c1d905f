// Values and names from a repair record become literals here, and nowhere else, so that they can never be code.
import type { EncodedValue } from "../../runtime/tooling.js";
import { Refusal } from "./refusal.js";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const isName = (text: string): boolean => NAME.test(text);

export function stringLiteral(text: string): string {
  // Line separators would shift lines, and `</` could end an inline script.
  return JSON.stringify(text).replace(/[\u2028\u2029]|<(?=\/)/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

export function literal(value: EncodedValue): string {
  if (typeof value === "string") return stringLiteral(value);
  if (value === null || typeof value === "number" || typeof value === "boolean") return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value?.type === "undefined") return "undefined";
  if (value?.type === "number" && matches(value.text, /^(NaN|-?Infinity|-0)$/)) return value.text;
  if (value?.type === "bigint" && matches(value.text, /^-?(0|[1-9]\d*)$/)) return `${value.text}n`;
  if (value?.type === "object" && Array.isArray(value.entries) && value.entries.every(isEntry)) {
    const properties = value.entries.map(([key, part]) => `${propertyKey(key)}: ${literal(part)}`);
    return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
  }
  throw new Refusal("it holds a value that has no literal");
}

const matches = (text: unknown, pattern: RegExp): boolean => typeof text === "string" && pattern.test(text);

const isEntry = (entry: unknown): boolean => Array.isArray(entry) && typeof entry[0] === "string";

function propertyKey(key: string): string {
  // Written plainly, this one key would set the prototype.
  if (key === "__proto__") return `[${stringLiteral(key)}]`;
  return isName(key) ? key : stringLiteral(key);
}
