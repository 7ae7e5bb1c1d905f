// What changes each variable, member and list of a file, and where each of its functions is called.
import type * as t from "@babel/types";
import { calledMember, isCall, isFunction, isMember, literalKey, nameOfJsx, unwrap } from "../../syntax.js";
import type { Call } from "../../syntax.js";
import type { Facts } from "../facts.js";
import type { Outline } from "../outline.js";
import { targetsIn } from "../patterns.js";
import type { Variable } from "../scope.js";

export interface Change {
  /** The assignment, update, declarator, parameter, function declaration or method call. */
  readonly at: t.Node;
  /** The variable or member that it changes. For a call, that is the receiver. */
  readonly target: t.Node;
  /** What the new value comes from. */
  readonly value: t.Node;
  /** Of a call that adds to a list or removes from it. */
  readonly method?: string;
}

/**
 * A variable, a member's key, or "@name" for `this` and a global. Members that have the same key count as one, since
 * two names may hold the same object.
 */
type Name = Variable | string;

const ADDS = /^(push|unshift|add|set|enqueue|append|insert)$/;
const REMOVES = /^(pop|shift|splice|delete|dequeue|remove|clear)$/;

export const addsToList = ({ method = "" }: Change): boolean => ADDS.test(method);

export function methodOf(node: t.Node): string {
  const member = calledMember(node);
  return (member && literalKey(member)) ?? "";
}

const NO_CHANGES: readonly Change[] = [];

export class Changes {
  private readonly changes = new Map<Name, Change[]>();
  private readonly calls = new Map<Name, Call[]>();
  private readonly elements = new Map<Name, t.JSXElement[]>();
  private readonly callers = new Map<t.Node, readonly Call[]>();

  constructor(
    private readonly facts: Facts,
    private readonly outline: Outline,
  ) {
    for (const node of outline.nodes) this.note(node);
  }

  /** The same list for all the expressions that count as one. */
  of(expression: t.Node): readonly Change[] {
    return this.changes.get(this.nameOf(expression)) ?? NO_CHANGES;
  }

  /** Whether two expressions spell the same variable, or the same members of one. */
  areSame(first: t.Node, second: t.Node): boolean {
    const [a, b] = [unwrap(first), unwrap(second)];
    if (isMember(a) && isMember(b))
      return this.nameOf(a) === this.nameOf(b) && this.areSame(a.object, b.object);
    if (a.type === "Identifier" && b.type === "Identifier")
      return a.name === b.name && this.facts.variableOf(a) === this.facts.variableOf(b);
    return a.type === "ThisExpression" && b.type === "ThisExpression";
  }

  /** Those by its name, and for a method, those on `this` in its own class or object. */
  callsOf(node: t.Node): readonly Call[] {
    if (!this.callers.has(node)) this.callers.set(node, isFunction(node) ? this.findCalls(node) : []);
    return this.callers.get(node)!;
  }

  /** The JSX that renders a component, by its name. */
  elementsOf(component: t.Function): readonly t.JSXElement[] {
    return this.elements.get(this.facts.nameOf(component) ?? "") ?? [];
  }

  private findCalls(node: t.Function): readonly Call[] {
    const { outline } = this;
    const user = outline.userOf(node)!;
    const member = [node, user].find((each) => "key" in each);
    if (member) {
      const calls = this.calls.get(this.facts.nameOf(node) ?? "") ?? [];
      return calls.filter((call) => outline.contains(outline.parentOf(member)!, call));
    }
    const names = [
      "id" in node ? node.id : undefined,
      user.type === "VariableDeclarator" ? user.id : undefined,
    ];
    return names.flatMap((name) => (name ? (this.calls.get(this.nameOf(name)) ?? []) : []));
  }

  private nameOf(expression: t.Node): Name {
    const node = unwrap(expression);
    if (node.type === "Identifier") return this.facts.variableOf(node) ?? `@${node.name}`;
    if (!isMember(node)) return node.type === "ThisExpression" ? "@this" : "";
    const key = node.property.type === "PrivateName" ? `#${node.property.id.name}` : literalKey(node);
    // An element is a part of its list.
    return key ?? this.nameOf(node.object);
  }

  private note(at: t.Node): void {
    if (isCall(at)) return this.noteCall(at);
    switch (at.type) {
      case "AssignmentExpression":
        return this.add(at, at.left, at.operator === "=" ? at.right : at);
      case "UpdateExpression":
        return this.add(at, at.argument, at);
      case "VariableDeclarator":
        return at.init ? this.add(at, at.id, at.init) : undefined;
      case "AssignmentPattern":
        return this.add(at, at.left, at.right);
      case "ForOfStatement":
        // Other lists hold data, which is not computed here.
        return at.right.type === "ArrayExpression" && at.left.type === "VariableDeclaration"
          ? this.add(at.right, at.left.declarations[0].id, at.right)
          : undefined;
      case "JSXElement":
        return append(this.elements, nameOfJsx(at.openingElement.name).replace(/^[a-z].*/, ""), at);
      case "FunctionDeclaration":
        return at.id ? this.add(at, at.id, at) : undefined;
    }
  }

  private noteCall(call: Call): void {
    const member = calledMember(call);
    if (!member || unwrap(member.object).type === "ThisExpression")
      append(this.calls, this.nameOf(call.callee), call);
    if (!member) return;
    const { object } = member;
    const method = methodOf(call);
    if (ADDS.test(method) || REMOVES.test(method))
      append(this.changes, this.nameOf(object), { at: call, target: object, value: call, method });
    // A method's callback is taken to be given the items of its receiver.
    for (const argument of call.arguments)
      if (isFunction(argument))
        for (const parameter of argument.params) this.add(parameter, parameter, object);
  }

  private add(at: t.Node, pattern: t.Node, value: t.Node): void {
    for (const target of targetsIn(pattern)) append(this.changes, this.nameOf(target), { at, target, value });
  }
}

function append<Item>(lists: Map<Name, Item[]>, name: Name, item: Item): void {
  if (name !== "" && !lists.get(name)?.push(item)) lists.set(name, [item]);
}
