// In view code, what belongs to the program and not to its data. Testing it would only grow the bundle, and where a
// guess here is wrong, the code merely behaves as plain code does.
import type * as t from "@babel/types";
import type { Facts } from "../analysis/facts.js";
import { isCall, isMember, literalKey, unwrap } from "../syntax.js";
import { calleeName } from "./syntax.js";

const OF_THE_PAGE = /^(window|document|navigator|location)$/;

/** Hooks that give their object whatever the data is, Vue's refs and props, and the cache of React's compiler. */
const GIVES_AN_OBJECT =
  /^(use(Ref|Router|Location|\w*Params|\w*Mutation|SWR|Form|Translation)|(shallowR|toR|r)ef|computed|reactive|define(Props|Model)|withDefaults|_c\d*)$/;

const NAME_OF_A_FLAG = /^((is|has|can|show|should)[A-Z]|(loading|error|open|disabled|visible|active)$)/;

export const nameOfValue = (node: t.Node): string =>
  node.type === "Identifier" ? node.name : (isMember(node) && literalKey(node)) || "";

/** Whether an object is always there: an import, a ref, or a component's props. */
export function isCode(facts: Facts, expression: t.Node): boolean {
  const node = unwrap(expression);
  if (isMember(node)) return node.object.type === "ThisExpression" && literalKey(node) === "props";
  if (node.type !== "Identifier") return GIVES_AN_OBJECT.test(calleeName(node));
  const variable = facts.variableOf(node);
  if (!variable) return OF_THE_PAGE.test(node.name);
  if (variable.kind === "parameter") return node.name === "props" && variable.writes.length === 0;
  return (
    variable.kind === "import" ||
    (variable.kind === "lexical" &&
      variable.values.every((value) => value && GIVES_AN_OBJECT.test(calleeName(unwrap(value)))))
  );
}

/** Whether a value is named as no number would be. */
export const isFlag = (node: t.Node): boolean => NAME_OF_A_FLAG.test(nameOfValue(node));

/** These take anything, and never throw. */
export const joinsClassNames = (node: t.Node): boolean =>
  isCall(node) && /^(cn|cx|clsx|class[Nn]ames|twJoin|twMerge)$/.test(calleeName(node));
