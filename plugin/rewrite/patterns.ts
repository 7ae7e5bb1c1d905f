// In wide code, a pattern's value is tested, and so is that of each pattern inside it. The pattern stays as written.
//
//   const { a } = v;         →  const { a } = v ?? _missingAt(v, 0);
//   const { a: { b } } = v;  →  const { a: { b } } = (_t0 = v ?? …, { a: (_t1 = _t0.a) ?? _missingAt(_t1, 1) });
//   const [{ b }] = v;       →  const [{ b }] = _elements(v ?? …, [(_t0) => _t0 ?? _missingAt(_t0, 1)]);
//
// Engines make the copy in the second for nothing. It is used where no code can tell that it reads a little early.
import type * as t from "@babel/types";
import { canBeCopied, partsOf } from "../analysis/patterns.js";
import { isPattern } from "../syntax.js";
import type { Pattern } from "../syntax.js";
import { isUndefined, sequence, undefinedValue } from "./build.js";
import { visitChildren } from "./children.js";
import { addValueTest, orStandIn } from "./missing-values.js";
import type { Rewriter } from "./rewriter.js";
import {
  arrowWithTemporaries,
  holding,
  inTemporary,
  reused,
  temporary,
  withTemporaries,
} from "./temporaries.js";

interface Plan {
  readonly pattern: Pattern;
  /** Undefined where the value cannot be missing. */
  readonly site: number | undefined;
  /** By position: a plan for each part that is a pattern itself. */
  readonly parts: readonly (Plan | undefined)[];
  readonly isCopied: boolean;
  readonly hasDefault?: boolean;
}

/** Gives what a pattern should take in place of a value, which is rewritten already. */
export type Supply = (value: t.Expression) => t.Expression;

/** Rewrites what is inside a pattern. `source` is its value as written, if there is one. */
export function rewritePattern(rewriter: Rewriter, pattern: Pattern, source?: t.Node): Supply {
  const addSite = (): number => addPatternSite(rewriter, pattern);
  const site = source ? addValueTest(rewriter, source, addSite) : addSite();
  const plan = planOf(rewriter, visitChildren(rewriter, pattern), site);
  return (value) => supply(rewriter, plan, value);
}

const addPatternSite = (rewriter: Rewriter, pattern: Pattern): number =>
  rewriter.addSite(pattern, "pattern", pattern.type === "ArrayPattern" ? "list pattern" : "object pattern");

function planOf(rewriter: Rewriter, pattern: Pattern, site: number | undefined): Plan {
  // Asked first, since a default is about to be given its tests.
  const isCopied = canBeCopied(pattern);
  const parts = partsOf(pattern).map((part) => {
    const inner = part?.type === "AssignmentPattern" ? part.left : part;
    if (!isPattern(inner)) return undefined;
    const plan = planOf(rewriter, inner, addPatternSite(rewriter, inner));
    if (part?.type !== "AssignmentPattern") return plan;
    const forDefault = rewriter.uses.isPresent(part.right) ? { ...plan, site: undefined } : plan;
    part.right = withTemporaries(rewriter, () => supply(rewriter, forDefault, part.right));
    return { ...plan, hasDefault: true };
  });
  return { pattern, site, parts, isCopied };
}

/** With `isEarly`, all the pattern's reads are made now, since those of a later part are about to be. */
function supply(rewriter: Rewriter, plan: Plan, value: t.Expression, isEarly = false): t.Expression {
  const { pattern, site, parts, isCopied } = plan;
  const tested = site === undefined ? value : orStandIn(rewriter, reused(rewriter, value), site, pattern);
  const last = parts.findLastIndex((part) => part);
  if (last < 0 && !isEarly) return tested;
  if (isCopied) return copy(rewriter, plan, tested, isEarly);
  const tests = parts
    .slice(0, last + 1)
    .map((part) =>
      part ? arrowWithTemporaries(rewriter, () => supplyPart(rewriter, part, temporary(rewriter))) : null,
    );
  return rewriter.helper(pattern.type === "ArrayPattern" ? "elements" : "properties", [
    tested,
    rewriter.t.arrayExpression(tests),
  ]);
}

function supplyPart(rewriter: Rewriter, plan: Plan, value: t.Expression, isEarly = false): t.Expression {
  const { t } = rewriter;
  if (!plan.hasDefault) return supply(rewriter, plan, value, isEarly);
  const part = inTemporary(rewriter, value);
  return t.conditionalExpression(
    isUndefined(t, part.first),
    undefinedValue(t),
    supply(rewriter, plan, part.again(), isEarly),
  );
}

function copy(
  rewriter: Rewriter,
  { pattern, parts }: Plan,
  value: t.Expression,
  isEarly: boolean,
): t.Expression {
  const { t } = rewriter;
  const source = inTemporary(rewriter, value);
  const properties = ((pattern as t.ObjectPattern).properties as t.ObjectProperty[]).map(({ key }, index) => {
    const name = (): t.Identifier | t.StringLiteral =>
      t.cloneNode(key as t.Identifier | t.StringLiteral, false, true);
    const read = t.memberExpression(source.again(), name(), key.type !== "Identifier");
    const part = parts[index];
    const isBeforeOthers = isEarly || index < parts.length - 1;
    return t.objectProperty(
      name(),
      part ? holding(rewriter, 1, () => supplyPart(rewriter, part, read, isBeforeOthers)) : read,
    );
  });
  return sequence(t, [source.first], t.objectExpression(properties));
}
