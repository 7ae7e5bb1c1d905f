// A temporary is free again as soon as its site has read it, so nested sites reuse the same few.
import type * as t from "@babel/types";
import { isAnonymous, isNamed, unwrap } from "../syntax.js";
import type { Temporaries } from "./region.js";
import type { Rewriter } from "./rewriter.js";

/** A value that is needed more than once: `first` evaluates it, and `again` reads it. */
export interface Reused {
  readonly first: t.Expression;
  again(): t.Expression;
  readonly inTemporary: boolean;
}

/** The first free temporary, or a later one. Any site evaluated after it is set may overwrite it. */
export function temporary(rewriter: Rewriter, offset = 0): t.Identifier {
  const temporaries = rewriter.region.temporaries!;
  const index = temporaries.held + offset;
  temporaries.count = Math.max(temporaries.count, index + 1);
  return nameAt(rewriter, temporaries, index);
}

/** Keeps the first `count` free temporaries from the sites that `walk` rewrites. */
export function holding<Result>(rewriter: Rewriter, count: number, walk: () => Result): Result {
  const temporaries = rewriter.region.temporaries!;
  temporaries.held += count;
  const result = walk();
  temporaries.held -= count;
  return result;
}

export function assign(
  { t }: Rewriter,
  target: t.Identifier | t.MemberExpression,
  value: t.Expression,
): t.Expression {
  // An anonymous function would take the name of our variable.
  return t.assignmentExpression(
    "=",
    target,
    isAnonymous(value) ? t.sequenceExpression([t.numericLiteral(0), value]) : value,
  );
}

export function inTemporary(rewriter: Rewriter, value: t.Expression, offset = 0): Reused {
  const target = temporary(rewriter, offset);
  const { name } = target;
  const first = isNamed(value, name) ? value : assign(rewriter, target, value);
  return { first, again: () => rewriter.t.identifier(name), inTemporary: true };
}

/** For a node that `Facts.isRepeatable` accepts. */
export function repeated({ t }: Rewriter, value: t.Expression): Reused {
  const node = unwrap(value) as t.Expression;
  const again = (): t.Expression =>
    node.type === "Identifier" ? t.identifier(node.name) : t.cloneNode(node, false, true);
  return { first: value, again, inTemporary: false };
}

/** A value in a temporary, unless it can simply be read again. */
export function reused(rewriter: Rewriter, value: t.Expression, offset = 0): Reused {
  return rewriter.facts.isRepeatable(value)
    ? repeated(rewriter, value)
    : inTemporary(rewriter, value, offset);
}

const nameAt = (rewriter: Rewriter, { suffix = "" }: Temporaries, index: number): t.Identifier =>
  rewriter.id(`t${index}${suffix}`);

function namesOf(rewriter: Rewriter, temporaries: Temporaries): t.Identifier[] {
  const names: t.Identifier[] = [];
  while (names.length < temporaries.count) names.push(nameAt(rewriter, temporaries, names.length));
  return temporaries.apart ? [...names, ...temporaries.apart] : names;
}

/** For code that may run later, in the middle of a site of its own function. It shares no temporary. */
export function withTemporariesApart<Result>(rewriter: Rewriter, walk: () => Result): Result {
  const outer = rewriter.region.temporaries!;
  const apart = (outer.apart ??= []);
  const temporaries = { held: 0, count: 0, suffix: `${outer.suffix ?? ""}_${apart.length}` };
  const result = rewriter.within({ ...rewriter.region, temporaries }, walk);
  apart.push(...namesOf(rewriter, temporaries));
  return result;
}

/** Such code from one turn of a loop may also run in the middle of another turn's. So the body declares them. */
export function withTemporariesEachTurn(rewriter: Rewriter, buildBody: () => t.Statement): t.Statement {
  const { t } = rewriter;
  const { temporaries } = rewriter.region;
  const before = temporaries?.apart?.length ?? 0;
  const body = buildBody();
  const declarators = temporaries?.apart?.splice(before).map((name) => t.variableDeclarator(name));
  return declarators?.length ? t.blockStatement([t.variableDeclaration("let", declarators), body]) : body;
}

export function declareTemporaries(rewriter: Rewriter, temporaries: Temporaries): t.Statement[] {
  const { t } = rewriter;
  const declarators = namesOf(rewriter, temporaries).map((name) => t.variableDeclarator(name));
  return declarators.length > 0 ? [t.variableDeclaration("var", declarators)] : [];
}

/**
 * A parameter default cannot see the body's variables, and field initialisers that shared some would break
 * on re-entry. So there an expression brings its own.
 *
 *   r = a.b.c()  →  r = ((_t0) => _call(…))()
 */
export function withTemporaries(rewriter: Rewriter, build: () => t.Expression): t.Expression {
  if (rewriter.region.temporaries) return build();
  const arrow = arrowWithTemporaries(rewriter, build);
  return arrow.params.length === 0 ? (arrow.body as t.Expression) : rewriter.t.callExpression(arrow, []);
}

/** An arrow function whose parameters are the temporaries that its expression uses. */
export function arrowWithTemporaries(
  rewriter: Rewriter,
  build: () => t.Expression,
): t.ArrowFunctionExpression {
  const temporaries = { held: 0, count: 0 };
  const body = rewriter.within({ ...rewriter.region, temporaries }, build);
  return rewriter.t.arrowFunctionExpression(namesOf(rewriter, temporaries), body);
}
