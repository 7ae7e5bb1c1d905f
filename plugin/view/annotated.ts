// Sentry annotates a component only if a `return` at the top of its body holds the JSX. So where Sentry comes after us,
// that return stands after the render, and each hole in it is a render of its own.
//
//   const a = f(); return <p>{a.b}</p>;  →  … try { var a = f(); } finally { … } return <p>{_textHole(() => …)}</p>;
//
// As a `var`, a name that is read too early is undefined, where it threw. That is why this is not the usual shape.
import type * as t from "@babel/types";
import { isJsxResult } from "../rewrite/exits.js";
import type { Rewriter } from "../rewrite/rewriter.js";

/** The result that Sentry would annotate, if it can be moved out of its function's render. */
export function annotatedResultOf({ file }: Rewriter, node: t.Function): t.Node | undefined {
  // In a class, Sentry finds every return.
  if (!file?.isAnnotated || node.type === "ClassMethod") return undefined;
  const { body } = node;
  if (body.type !== "BlockStatement") return isJsxResult(body) ? body : undefined;
  const last = body.body.findLast(({ type }) => type !== "FunctionDeclaration");
  const isResult = last?.type === "ReturnStatement" && isJsxResult(last.argument);
  return isResult && !body.body.some(needsItsBlock) ? last.argument! : undefined;
}

const needsItsBlock = (node: t.Statement): boolean =>
  node.type === "VariableDeclaration"
    ? node.kind.endsWith("using")
    : node.type === "ClassDeclaration" || node.type === "TSEnumDeclaration";

/** Puts all of a body into `render` but its last return, and the functions and types that this may name. */
export function withResultOutside(
  body: t.Statement[],
  render: (statements: t.Statement[]) => t.Statement[],
): t.Statement[] {
  const result = body.findLast(({ type }) => type === "ReturnStatement");
  const staysOutside = (node: t.Statement): boolean =>
    node === result || /^(Function|TSInterface|TSTypeAlias)Declaration$/.test(node.type);
  const inside = body.filter((node) => !staysOutside(node));
  for (const node of inside) if (node.type === "VariableDeclaration") node.kind = "var";
  return [...(inside.length > 0 ? render(inside) : []), ...body.filter(staysOutside)];
}
