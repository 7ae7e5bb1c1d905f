// Values and names from a repair record become literals here, and nowhere else, so that they can never be code.
import type { EncodedValue, TypeName } from "../../runtime/tooling/records.js";
import { Refusal } from "../refusal.js";
import type { Style } from "../source/style.js";
import { binary, POSTFIX, primary, UNARY } from "./code.js";
import type { Code } from "./code.js";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const isName = (text: string): boolean => NAME.test(text);

export function literal(value: EncodedValue, style: Style): Code {
  const text = textOf(value, style);
  // The point of `0.toFixed()` would belong to the number.
  return /^[-\d]/.test(text) ? { text, precedence: text.startsWith("-") ? UNARY : POSTFIX } : primary(text);
}

/** A literal that leaves the type of the code around it as it was. That type is `expected`, if it is known. */
export function typedLiteral(value: EncodedValue, style: Style, expected?: TypeName): Code {
  const code = literal(value, style);
  return style.isTypeScript && typeOf(value) !== expected ? binary(code, "as", primary("never")) : code;
}

export function typeOf(value: EncodedValue): TypeName {
  if (value === null) return "null";
  return (typeof value === "object" && !Array.isArray(value) ? value.type : typeof value) as TypeName;
}

export const isZero = (value: EncodedValue): boolean =>
  value === 0 || (typeOf(value) === "number" && (value as { text?: string }).text === "-0");

function textOf(value: EncodedValue, style: Style): string {
  if (typeof value === "string") return quoted(value, style);
  if (value === null || typeof value === "number" || typeof value === "boolean") return String(value);
  if (Array.isArray(value)) return `[${value.map((part) => textOf(part, style)).join(", ")}]`;
  if (value?.type === "undefined") return "undefined";
  if (value?.type === "number" && matches(value.text, /^(NaN|-?Infinity|-0)$/)) return value.text;
  if (value?.type === "bigint" && matches(value.text, /^-?(0|[1-9]\d*)$/)) return `${value.text}n`;
  if (value?.type === "object" && Array.isArray(value.entries) && value.entries.every(isEntry)) {
    const properties = value.entries.map(
      ([key, part]) => `${propertyKey(key, style)}: ${textOf(part, style)}`,
    );
    return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
  }
  throw new Refusal("it holds a value that has no literal");
}

function quoted(text: string, { quote }: Style): string {
  // Line separators would shift lines, and `</` could end an inline script.
  const json = JSON.stringify(text).replace(/[\u2028\u2029]|<(?=\/)/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  if (quote === '"') return json;
  const requoted: Record<string, string> = { "'": "\\'", '\\"': '"' };
  return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => requoted[part] ?? part)}'`;
}

const matches = (text: unknown, pattern: RegExp): boolean => typeof text === "string" && pattern.test(text);

const isEntry = (entry: unknown): boolean => Array.isArray(entry) && typeof entry[0] === "string";

function propertyKey(key: string, style: Style): string {
  // Written plainly, this one key would set the prototype.
  if (key === "__proto__") return `[${quoted(key, style)}]`;
  return isName(key) ? key : quoted(key, style);
}
