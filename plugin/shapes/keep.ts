// The patterns of the `keep` option: names joined by dots, where `*` is one name or several.
import type { Shape } from "./table.js";

const PART = /^(\*|#?[\p{ID_Start}$_][\p{ID_Continue}$]*)$/u;

export const isCalleePattern = (value: unknown): value is string =>
  typeof value === "string" && value.split(".").every((part) => PART.test(part));

export function shapeOfPattern(pattern: string): Shape {
  // At the front, `*` stands for any receiver: `*.t` is meant to cover `translator().t` too.
  const sourceOf = (part: string, index: number): string =>
    part !== "*" ? part.replaceAll("$", "\\$") : index === 0 ? ".+" : "[^()]+";
  const callee = new RegExp(`^${pattern.split(".").map(sourceOf).join("\\.")}$`);
  return { call: ({ start, rest }) => callee.test(start + rest) };
}
