// Finds what a component computes for its template: `computed`, `$derived`, `$:` and `{@const}`. A framework runs
// these again on an update, outside any render, so each is a hole itself. Those that no hole leads to stay plain.
import * as t from "@babel/types";
import { getterIn, getterOf, membersUnder, resultsOf, someEvaluated } from "../../plugin/compile.js";
import type { EmbeddedHole } from "../../plugin/compile.js";
import {
  isCall,
  isFunction,
  isMember,
  isNamed,
  isPattern,
  literalKey,
  nameOfKey,
  unwrap,
} from "../../plugin/source.js";
import type { Hole, Role } from "./markup.js";
import { rootName } from "./shapes.js";

/** Goes by names alone, which at worst takes a value for shown that has the name of one that is. */
interface Definition {
  readonly names: readonly string[];
  /** What it is computed by. */
  readonly code: t.Node;
  /** The expressions that give its value. A function has none: it is soft when a hole calls it. */
  readonly values: readonly t.Node[];
  readonly pattern?: Hole["pattern"];
  readonly block?: { node: t.BlockStatement; isReturned: boolean };
}

/** The holes in the scripts, and the roles of the template's own definitions. */
export function findShownValues(
  programs: readonly t.Program[],
  holes: readonly Hole[],
): Map<t.Node, EmbeddedHole> {
  const definitions: Definition[] = [
    ...programs.flatMap(definitionsIn),
    ...holes.flatMap(({ defines, value, pattern }) =>
      defines ? [{ names: defines, code: value, values: [value], pattern }] : [],
    ),
  ];
  const isText = new Map<Definition, boolean>();
  const follow = (code: t.Node, asText: boolean): void => {
    const names = new Set(namesIn(code));
    for (const definition of definitions.filter((each) => each.names.some((name) => names.has(name)))) {
      const isOnlyPassedOn = definition.values.length === 0 && unwrap(code).type === "Identifier";
      if (isOnlyPassedOn || isText.get(definition) || isText.get(definition) === asText) continue;
      isText.set(definition, asText);
      follow(definition.code, asText);
    }
  };
  for (const { value, role, defines, isAwaited } of holes) {
    if (!defines && !isAwaited && !isFunction(unwrap(value))) follow(value, role === "text");
  }

  const otherUses = [
    ...programs.flatMap(namesIn),
    ...holes.flatMap(({ value, role }) =>
      role === "text" && value.type === "Identifier" ? [] : namesIn(value),
    ),
  ];
  const found = new Map<t.Node, EmbeddedHole>();
  for (const [{ names, values, pattern, block }, asText] of isText) {
    const isOnlyText = !names.some((name) => otherUses.includes(name));
    const role: Role = !asText || pattern ? "prop" : isOnlyText ? "derived text" : "derived";
    for (const value of values) found.set(value, { role, pattern, alwaysRuns: true });
    if (block) found.set(block.node, { role: "attribute", isReturned: block.isReturned });
  }
  return found;
}

/** The variables that code reads, the stores among them, and the members of `this`. */
export function namesIn(code: t.Node): string[] {
  const names: string[] = [];
  t.traverse(code, (node, ancestors) => {
    const [parent, grandparent] = [ancestors.at(-1)?.node, ancestors.at(-2)?.node];
    if (isMember(node) && t.isThisExpression(node.object)) names.push(literalKey(node) ?? "");
    if (node.type !== "Identifier" || (parent && !t.isReferenced(node, parent, grandparent))) return;
    names.push(node.name, ...(/^\$\w/.test(node.name) ? [node.name.slice(1)] : []));
  });
  return names;
}

function definitionsIn(program: t.Program): Definition[] {
  const definitions = program.body.flatMap((statement) =>
    t.isLabeledStatement(statement) && statement.label.name === "$" ? ofReactiveStatement(statement) : [],
  );
  t.traverseFast(program, (node) => {
    if (node.type === "VariableDeclarator" && node.init)
      definitions.push(...ofVariable(node.id, unwrap(node.init)));
    if (node.type === "FunctionDeclaration" && node.id) definitions.push(...ofFunction(node.id.name, node));
    const nameOf = ({ key }: t.ObjectMember): string => nameOfKey(key) ?? "";
    for (const member of membersUnder(node, /^methods$/))
      definitions.push(...ofFunction(nameOf(member), getterIn(member)));
    for (const member of membersUnder(node, /^computed$/))
      definitions.push(...ofGetter([nameOf(member)], getterIn(member)));
  });
  return definitions;
}

const namesOf = (target: t.Node): string[] => Object.keys(t.getBindingIdentifiers(target));

const waits = (node: t.Node): boolean => someEvaluated(t, node, t.isAwaitExpression);

function ofVariable(target: t.Node, value: t.Node): Definition[] {
  if (isFunction(value)) return ofFunction(namesOf(target)[0], getterIn(value));
  if (value.type !== "CallExpression") return [];
  if (isNamed(value.callee, "$derived") && value.arguments.length === 1)
    return ofValue(target, value.arguments[0]);
  return ofGetter(namesOf(target), getterOf(value), isPattern(target) ? target : undefined);
}

function ofFunction(name: string, code: t.Function | undefined): Definition[] {
  return code && !code.async ? [{ names: [name], code: code.body, values: [] }] : [];
}

function ofValue(target: t.Node, value: t.Node): Definition[] {
  if (isFunction(unwrap(value))) return ofFunction(namesOf(target)[0], getterIn(value));
  const pattern = isPattern(target) ? target : undefined;
  return waits(value) ? [] : [{ names: namesOf(target), code: value, values: [value], pattern }];
}

function ofGetter(names: string[], getter: t.Function | undefined, pattern?: Hole["pattern"]): Definition[] {
  if (!getter) return [];
  const { body } = getter;
  const block = body.type === "BlockStatement" ? { node: body, isReturned: true } : undefined;
  return [{ names, code: body, values: resultsOf(t, getter), pattern, block }];
}

/** Svelte runs a `$:` statement for its effects too. Only one that does no more than assign computes a value. */
function ofReactiveStatement(statement: t.LabeledStatement): Definition[] {
  const { body } = statement;
  const lone = t.isExpressionStatement(body) && unwrap(body.expression);
  if (lone) return t.isAssignmentExpression(lone, { operator: "=" }) ? ofValue(lone.left, lone.right) : [];

  const assignments: t.AssignmentExpression[] = [];
  const owned = new Set<string>();
  someEvaluated(t, body, (node) => {
    if (node.type === "AssignmentExpression") assignments.push(node);
    for (const name of t.isAssignmentExpression(node) || t.isVariableDeclarator(node) ? namesOf(node) : [])
      owned.add(name);
    return false;
  });
  const hasEffect = (node: t.Node): boolean => {
    if (node.type === "BreakStatement") return node.label?.name === "$";
    const call = node.type === "ExpressionStatement" && unwrap(node.expression);
    if (!call || !isCall(call)) return node.type === "AwaitExpression";
    const callee = unwrap(call.callee);
    return !owned.has(rootName(call)) && !(isMember(callee) && literalKey(callee) === "forEach");
  };
  if (someEvaluated(t, body, hasEffect)) return [];
  const node = t.isBlockStatement(body) ? body : Object.assign(t.blockStatement([body]), { loc: body.loc });
  statement.body = node;
  return assignments.flatMap(({ left, operator, right }) => ({
    names: namesOf(left),
    code: node,
    values: operator === "=" && !isPattern(left) ? [right] : [],
    block: { node, isReturned: false },
  }));
}
