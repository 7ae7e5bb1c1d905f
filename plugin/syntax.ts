// Questions about nodes that the analysis, the rewrites and the writer share.
import type * as t from "@babel/types";

/** The builders of whichever Babel is running the plugin. */
export type Types = typeof t;

/** A node, by the keys of its children. */
export type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Link = Member | Call;
export type Pattern = t.ObjectPattern | t.ArrayPattern;
type Wrapper = t.Node & { expression: t.Expression };

const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

const FUNCTIONS = new Set([
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
]);

const LOOPS = new Set([
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
]);

const OPERATORS = ["+", "-", "*", "/", "%", "**"] as const;
export type BinaryOperator = (typeof OPERATORS)[number];

export const isArithmetic = (operator: string): operator is BinaryOperator =>
  OPERATORS.includes(operator as BinaryOperator);

/** Parentheses and type syntax, which mean nothing at run time. */
export const isWrapper = (node: t.Node): node is Wrapper => WRAPPERS.has(node.type);

export const isFunction = (node: t.Node): node is t.Function => FUNCTIONS.has(node.type);

export const isLoop = (node: t.Node): node is t.Loop => LOOPS.has(node.type);

export const isMember = (node: t.Node): node is Member =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

export const isCall = (node: t.Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isLink = (node: t.Node): node is Link => isMember(node) || isCall(node);

export const isJsx = ({ type }: t.Node): boolean => type === "JSXElement" || type === "JSXFragment";

export const innerOf = (link: Link): t.Node => (isCall(link) ? link.callee : link.object);

export const isPattern = (node: t.Node | null | undefined): node is Pattern =>
  node?.type === "ObjectPattern" || node?.type === "ArrayPattern";

/** The operations of `a + b - c`, innermost first. A walk that recursed into a long sum would overflow the stack. */
export function leftChainOf(node: t.Node): t.BinaryExpression[] {
  const chain: t.BinaryExpression[] = [];
  for (; node.type === "BinaryExpression" && isArithmetic(node.operator); node = node.left) chain.push(node);
  return chain.reverse();
}

export const operandsOf = (chain: readonly t.BinaryExpression[]): t.Node[] => [
  chain[0].left,
  ...chain.map(({ right }) => right),
];

export const isNamed = (node: t.Node, name: string): boolean =>
  node.type === "Identifier" && node.name === name;

export function unwrap(node: t.Node): t.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** Whether an expression takes its name from whatever it is assigned to. */
export function isAnonymous(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === "ArrowFunctionExpression") return true;
  return (node.type === "FunctionExpression" || node.type === "ClassExpression") && !node.id;
}

/** How many arguments a call passes, unless it spreads some. */
export function argumentCount({ arguments: args }: Call): number | undefined {
  return args.some(({ type }) => type === "SpreadElement") ? undefined : args.length;
}

/** The `o.m` of `o.m(…)`, or undefined for any other node. */
export function calledMember(node: t.Node): Member | undefined {
  const callee = isCall(node) && unwrap(node.callee);
  return callee && isMember(callee) ? callee : undefined;
}

/** A member's key, when the source spells it out. */
export function literalKey({ computed, property }: Member): string | undefined {
  if (!computed) return property.type === "Identifier" ? property.name : undefined;
  const key = unwrap(property);
  if (key.type === "StringLiteral") return key.value;
  return key.type === "TemplateLiteral" && key.quasis.length === 1
    ? (key.quasis[0].value.cooked ?? "")
    : undefined;
}

/** The name that a property's key or an import's specifier spells. */
export const nameOfKey = (key: t.Node): string | undefined =>
  key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;

/** The name of an element or an attribute, and "" for a member such as `Menu.Item`. */
export function nameOfJsx(node: t.Node): string {
  if (node.type === "JSXNamespacedName") return `${node.namespace.name}:${node.name.name}`;
  return node.type === "JSXIdentifier" ? node.name : "";
}

export function forEachChild(types: Types, node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of types.VISITOR_KEYS[node.type] ?? []) {
    const child = (node as unknown as Children)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) visit(item, key);
    } else if (child) {
      visit(child, key);
    }
  }
}

export function someNode(types: Types, root: t.Node, test: (node: t.Node) => boolean): boolean {
  let isFound = test(root);
  forEachChild(types, root, (child) => (isFound ||= someNode(types, child, test)));
  return isFound;
}
