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
  return rewriter.id(`t${index}`);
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

function namesOf(rewriter: Rewriter, { count }: Temporaries): t.Identifier[] {
  const names: t.Identifier[] = [];
  while (names.length < count) names.push(rewriter.id(`t${names.length}`));
  return names;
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
