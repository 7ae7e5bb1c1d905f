// A site's address says where it is with no line or column: inside which named things, under which conditions, and in
// which expression. An edit elsewhere leaves it as it is, and an edit to that code does not.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import {
  calledMember,
  isCall,
  isFunction,
  isMember,
  isWrapper,
  nameOfKey,
  unwrap,
} from "../../plugin/source.js";
import type { Site } from "../source/sites.js";
import type { Source } from "../source/source.js";
import { isSeparate } from "./fingerprints.js";
import type { Fingerprints } from "./fingerprints.js";

export interface Address {
  /** What stands around the site's expression, from the outside in. */
  readonly surroundings: readonly string[];
  /** The expression, and which of its sites this is. */
  readonly code: string;
}

export function addressesIn(source: Source, prints: Fingerprints): Map<Site, Address> {
  const addresses = new Map<Site, Address>();
  const counts = new Map<t.Node, Map<string, number>>();
  for (const site of source.sites.values()) {
    const { type } = site.place;
    const whole = type === "statement" ? site.path : expressionAround(site.path);
    const own = counts.get(whole.node) ?? new Map<string, number>();
    const index = own.get(type) ?? 0;
    counts.set(whole.node, own.set(type, index + 1));
    const print = type === "statement" ? prints.whole(whole.node) : prints.outline(whole.node);
    const surroundings = whole.getAncestry().flatMap((path) => labelOf(path, prints) ?? []);
    addresses.set(site, { surroundings: surroundings.reverse(), code: `${print} ${type} ${index}` });
  }
  return addresses;
}

/** The largest expression or pattern that a node takes part in directly. */
export function expressionAround(path: NodePath): NodePath {
  const { parent, parentPath, key } = path;
  // Each branch is code of its own, and its test one of its surroundings.
  const isBranch = t.isConditionalExpression(parent)
    ? key !== "test"
    : t.isLogicalExpression(parent) && key === "right";
  const holder = t.isProperty(parent) || t.isSpreadElement(parent) ? parentPath!.parent : parent;
  const takesPart = (t.isExpression(holder) || t.isPatternLike(holder)) && !isSeparate(holder) && !isBranch;
  return takesPart ? expressionAround(parentPath!) : path;
}

/** What a node's parent says about it, if anything. */
function labelOf({ node, parent, key, listKey }: NodePath, prints: Fingerprints): string | undefined {
  const under = (test: t.Node | null | undefined): string => `? ${key} ${test && namesIn(test)}`;
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return key === "test" ? undefined : `? ${key} ${prints.outline(parent.test)}`;
    case "LogicalExpression":
      return key === "left" ? undefined : `? ${parent.operator} ${prints.outline(parent.left)}`;
    case "SwitchCase":
      return `? case ${parent.test && prints.outline(parent.test)}`;
    case "ForOfStatement":
    case "ForInStatement":
      return key === "body" ? under(parent.right) : undefined;
    case "TryStatement":
      return `? try ${key}`;
    case "VariableDeclarator":
      return t.isIdentifier(parent.id) ? parent.id.name : undefined;
    case "AssignmentExpression":
      return key === "right" && isSeparate(unwrap(node)) ? namesIn(parent.left) : undefined;
    case "JSXAttribute":
      return t.isJSXIdentifier(parent.name) ? `${parent.name.name}=` : undefined;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return parent.id?.name;
  }
  if (t.isProperty(parent) || t.isMethod(parent)) {
    return t.isPrivateName(parent.key) ? `#${parent.key.id.name}` : nameOfKey(parent.key);
  }
  return isCall(parent) && listKey === "arguments" && isFunction(unwrap(node))
    ? labelOfCall(parent)
    : undefined;
}

/** Tells the callback of `orders.map` from that of `refunds.map`, and the handler of one route from another's. */
function labelOfCall(call: t.CallExpression | t.OptionalCallExpression): string | undefined {
  const [first] = call.arguments;
  if (t.isStringLiteral(first)) return `${namesIn(call.callee)}(${first.value})`;
  return calledMember(call) && `${namesIn(call.callee)}()`;
}

/** The names along a chain. The `?.` and `?? []` of an earlier round of fixes leave them as they were. */
export function namesIn(node: t.Node): string {
  if (isWrapper(node)) return namesIn(node.expression);
  if (isCall(node)) return `${namesIn(node.callee)}()`;
  if (isMember(node)) return `${namesIn(node.object)}.${namesIn(node.property)}`;
  if (t.isLogicalExpression(node)) return namesIn(node.left);
  if (t.isPrivateName(node)) return `#${node.id.name}`;
  return t.isNumericLiteral(node) ? String(node.value) : (nameOfKey(node) ?? node.type);
}
