//   a -= 1         →  a = a === void 0 ? _operateAt(a, 1, 0) : a - 1
//   f()[i++] -= 1  →  (_t0 = f())[_t1 = i++] = (_t0 = _t0[_t1], _t0 === void 0 ? _operateAt(…) : _t0 - 1)
//   o.n++;         →  o.n = (_t0 = o.n, _t0 = _t0 === void 0 ? _operateAt(_t0, 1, 0) : _t0, ++_t0);
import type * as t from "@babel/types";
import { EXPECTS_NAN } from "../analysis/expectations/results.js";
import { isArithmetic, unwrap } from "../syntax.js";
import { buildOperation, planOperation } from "./arithmetic.js";
import { isUndefined, replacing, sequence } from "./build.js";
import { visitChildren } from "./children.js";
import { reuseMember } from "./members.js";
import type { Rewriter } from "./rewriter.js";
import { assign, temporary } from "./temporaries.js";

export function rewriteAssignment(rewriter: Rewriter, node: t.AssignmentExpression): t.Expression {
  const { t } = rewriter;
  const operator = node.operator.slice(0, -1);
  const target = unwrap(node.left);
  const isPlace = target.type === "Identifier" || target.type === "MemberExpression";
  const operation = isPlace && isArithmetic(operator) && planOperation(rewriter, node, operator);
  if (!operation) return visitChildren(rewriter, node);
  const [write, read] =
    target.type === "Identifier" ? [target, t.identifier(target.name)] : splitTarget(rewriter, target);
  return replacing(node, t.assignmentExpression("=", write, buildOperation(rewriter, operation, read)));
}

export function rewriteUpdate(rewriter: Rewriter, node: t.UpdateExpression): t.Expression {
  const { t } = rewriter;
  const target = unwrap(node.argument);
  if (target.type !== "MemberExpression" || rewriter.expectedOf(node) & EXPECTS_NAN)
    return visitChildren(rewriter, node);
  const site = rewriter.addSite(node, "operation", node.operator);
  const [write, read] = splitTarget(rewriter, target);
  const value = (): t.Identifier => temporary(rewriter);
  const supplied = rewriter.faulting("operate", [value(), t.numericLiteral(1)], site, node);
  const steps = [
    assign(
      rewriter,
      value(),
      t.conditionalExpression(isUndefined(t, assign(rewriter, value(), read)), supplied, value()),
    ),
  ];
  const update = t.updateExpression(node.operator, value(), node.prefix);
  if (node.prefix) return replacing(node, assign(rewriter, write, sequence(t, steps, update)));
  steps.push(assign(rewriter, temporary(rewriter, 1), update));
  const store = assign(rewriter, write, sequence(t, steps, value()));
  return replacing(node, sequence(t, [store], temporary(rewriter, 1)));
}

/** `o.n++` whose value is not used becomes `++o.n`, which has a shorter rewrite. */
export function discardValue(expression: t.Node | null | undefined): void {
  if (expression?.type === "UpdateExpression" && unwrap(expression.argument).type === "MemberExpression") {
    expression.prefix = true;
  }
}

/** The target evaluates the object and the key once; the read, which comes straight after, reuses them. */
function splitTarget(
  rewriter: Rewriter,
  target: t.MemberExpression,
): [write: t.MemberExpression, read: t.Expression] {
  const { t } = rewriter;
  const { member, object, key } = reuseMember(rewriter, target, rewriter.visit(target.object));
  const property = key ? key.again() : t.cloneNode(target.property, true, true);
  return [member, t.memberExpression(object.again(), property, target.computed)];
}
