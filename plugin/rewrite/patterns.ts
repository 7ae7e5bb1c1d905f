// In wide code, a pattern's value is tested, and so is that of each pattern inside it. The pattern stays as written.
//
//   const { a } = v;         →  const { a } = v ?? _missingAt(v, 0);
//   const { a: { b } } = v;  →  const { a: { b } } = (_t0 = v ?? …, { a: (_t1 = _t0.a) ?? _missingAt(_t1, 1) });
//   const [{ b }, c] = v;    →  const [{ b }, c] = _elements(v ?? …, [(_t0) => _t0 ?? _missingAt(_t0, 1)]);
//
// Engines make the copy in the second for nothing. It is used where no code can tell that it reads a little early.
// The view in the third is exact, and costs microseconds.
import type * as t from "@babel/types";
import { canBeCopied, partsOf, targetOf } from "../analysis/patterns.js";
import { isPattern } from "../syntax.js";
import type { Pattern } from "../syntax.js";
import { isUndefined, sequence, undefinedValue } from "./build.js";
import { visitChildren } from "./children.js";
import { addValueTest, withTest } from "./missing-values.js";
import type { Rewriter } from "./rewriter.js";
import { arrowWithTemporaries, holding, inTemporary, temporary, withTemporaries } from "./temporaries.js";

interface Plan {
  readonly pattern: Pattern;
  /** Undefined where the value cannot be missing, or a loop may need it to throw. */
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
  const addSite = (): number | undefined => addPatternSite(rewriter, pattern);
  const site = source ? addValueTest(rewriter, source, addSite) : addSite();
  const plan = planOf(rewriter, visitChildren(rewriter, pattern), site);
  return (value) => supply(rewriter, plan, value);
}

function addPatternSite(rewriter: Rewriter, pattern: Pattern): number | undefined {
  if (rewriter.endsLoop(pattern)) return undefined;
  return rewriter.addSite(
    pattern,
    "pattern",
    pattern.type === "ArrayPattern" ? "list pattern" : "object pattern",
  );
}

function planOf(rewriter: Rewriter, pattern: Pattern, site: number | undefined): Plan {
  // Asked first, since a default is about to be given its tests.
  const isCopied = canBeCopied(pattern);
  const parts = partsOf(pattern).map((part) => {
    const inner = part && targetOf(part);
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
  const tested = site === undefined ? value : withTest(rewriter, value, site, pattern);
  if (!parts.some((part) => part) && !isEarly) return tested;
  if (!isCopied) return view(rewriter, plan, tested);
  return pattern.type === "ArrayPattern"
    ? copyElements(rewriter, plan, tested)
    : copyProperties(rewriter, plan, tested, isEarly);
}

function view(rewriter: Rewriter, { pattern, parts }: Plan, value: t.Expression): t.Expression {
  const tests = parts
    .slice(0, parts.findLastIndex((part) => part) + 1)
    .map((part) =>
      part ? arrowWithTemporaries(rewriter, () => supplyPart(rewriter, part, temporary(rewriter))) : null,
    );
  return rewriter.helper(pattern.type === "ArrayPattern" ? "elements" : "properties", [
    value,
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

/**
 * Only the last part is a pattern. The copy closes the iterator before that part is read, which an array alone cannot tell.
 *
 *   const [a, { b }] = v;  →  … = (_t0 = v ?? …, _isArray(_t0) ? ([_t0, _t1] = _t0, [_t0, _t1 ?? …]) : _elements(…));
 */
function copyElements(rewriter: Rewriter, plan: Plan, value: t.Expression): t.Expression {
  const { t } = rewriter;
  const source = inTemporary(rewriter, value);
  const last = plan.parts.length - 1;
  const elements = (): t.Identifier[] => plan.parts.map((_, index) => temporary(rewriter, index));
  const taking = t.assignmentExpression("=", t.arrayPattern(elements()), source.again());
  const tested = holding(rewriter, last, () => supplyPart(rewriter, plan.parts[last]!, temporary(rewriter)));
  return t.conditionalExpression(
    rewriter.helper("isArray", [source.first]),
    sequence(t, [taking], t.arrayExpression([...elements().slice(0, last), tested])),
    view(rewriter, withoutCopies(plan), source.again()),
  );
}

/** With copies in both of its branches, the code would double at each level of a pattern. */
const withoutCopies = (plan: Plan): Plan => ({
  ...plan,
  isCopied: false,
  parts: plan.parts.map((part) => part && withoutCopies(part)),
});

function copyProperties(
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
