// A chain of members and calls as the table of shapes sees it: as text, and by where it starts.
import type * as t from "@babel/types";
import type { Facts } from "../analysis/facts.js";
import type { Variable } from "../analysis/scope.js";
import { GLOBAL_OBJECT } from "../analysis/standard-globals.js";
import { isCall, isMember, literalKey } from "../syntax.js";
import type { Call, Member } from "../syntax.js";

export type Step = Member | Call | t.TaggedTemplateExpression;

export const isStep = (node: t.Node): node is Step =>
  isMember(node) || isCall(node) || node.type === "TaggedTemplateExpression";

export interface Path {
  /** The leftmost name, with `this` and `import.meta` for names, and `?` for any other expression. */
  readonly start: string;
  /**
   * What follows it: `.b.c` for `a.b.c`, and `.?` for a key that is no name. Of all up to the last call only
   * `()` is left, so `a.b(1).c(2).d` has `().d`.
   */
  readonly rest: string;
  /** Whether the start is a name that the source does not declare. */
  readonly isGlobal: boolean;
  readonly variable: Variable | undefined;
}

const KEYWORDS: Record<string, string> = { ThisExpression: "this", Super: "super", Import: "import" };

export function startOfPath(facts: Facts, node: t.Node): Path {
  const variable = facts.variableOf(node);
  return { start: spell(node), rest: "", isGlobal: node.type === "Identifier" && !variable, variable };
}

function spell(node: t.Node): string {
  if (node.type === "Identifier") return node.name;
  return node.type === "MetaProperty"
    ? `${node.meta.name}.${node.property.name}`
    : (KEYWORDS[node.type] ?? "?");
}

/** It runs for every step of every chain, where a spread is slow. */
export function extendPath({ start, rest, isGlobal, variable }: Path, step: Step): Path {
  return { start, rest: isMember(step) ? `${rest}.${spellKey(step)}` : "()", isGlobal, variable };
}

function spellKey(member: Member): string {
  if (member.property.type === "PrivateName") return `#${member.property.id.name}`;
  const key = literalKey(member);
  return key && !(member.computed && /[.()]/.test(key)) ? key : "?";
}

/** The path from the global that it reaches first: `JSON.parse` for `window.JSON.parse` too. */
export function globalText({ start, rest, isGlobal }: Path): string {
  if (!isGlobal) return "";
  return rest.startsWith(".") && GLOBAL_OBJECT.test(start) ? rest.slice(1) : start + rest;
}
