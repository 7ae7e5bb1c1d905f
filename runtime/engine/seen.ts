// The types that a site's operands have had, which decide how `fix` may write its repair. They are kept as bits,
// since they are gathered at every fault.
import type { Met } from "../model/internal.js";

const TYPE_NAMES = [
  "number",
  "undefined",
  "null",
  "bigint",
  "string",
  "boolean",
  "object",
  "function",
  "symbol",
] as const;

export type TypeName = (typeof TYPE_NAMES)[number];

const ROLES = ["value", "left", "right"] as const;

export type Seen = { [Role in (typeof ROLES)[number]]?: TypeName[] };

const BITS_FOR_A_ROLE = 9;

/** A number, the commonest operand, is spared the search. */
const bitOf = (value: unknown): number =>
  typeof value === "number" ? 1 : 1 << TYPE_NAMES.indexOf(value === null ? "null" : typeof value);

export function seenIn({ operands }: Met): number {
  if (!operands) return 0;
  if (operands.length === 1) return bitOf(operands[0]);
  return (bitOf(operands[0]) | (bitOf(operands[1]) << BITS_FOR_A_ROLE)) << BITS_FOR_A_ROLE;
}

export function decodeSeen(bits: number): Seen {
  const seen: Seen = {};
  for (const role of ROLES) {
    const types = TYPE_NAMES.filter((_, index) => (bits >> index) & 1);
    if (types.length > 0) seen[role] = types;
    bits >>= BITS_FOR_A_ROLE;
  }
  return seen;
}
