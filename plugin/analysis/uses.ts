// One walk over wide code: how it uses each value, and which names it has just tested.
import type * as t from "@babel/types";
import { emptyReceiverFor } from "../../runtime/tooling/empties.js";
import {
  calledMember,
  forEachChild,
  innerOf,
  isArithmetic,
  isCall,
  isFunction,
  isLink,
  leftChainOf,
  literalKey,
  operandsOf,
  unwrap,
} from "../syntax.js";
import type { Call, Types } from "../syntax.js";
import { globalNameOf } from "./constants.js";
import type { Facts } from "./facts.js";
import { isUnchanged } from "./flow.js";
import { provenAfter, provenBy } from "./guards.js";
import { targetsIn } from "./patterns.js";
import { Presence } from "./presence.js";
import { refusesArguments } from "./signatures.js";
import { evaluatedForEffect } from "./unused-values.js";

/** A use, other than a member or a pattern, that throws for null and undefined. */
export type Use = "list value" | "object value";

/** Walks and reorderings. On an empty list they have no effect to lose. */
const IDLE_WHEN_EMPTY =
  /^(forEach|map|flatMap|filter|some|every|find(Last)?(Index)?|reduce(Right)?|sort|reverse|copyWithin)$/;

interface Around {
  /** By name, the last read at which it was found to hold a value. */
  readonly proofs: ReadonlyMap<string, t.Identifier>;
  /** Whether `this` is a class's. */
  readonly inClass: boolean;
}

export class Uses {
  private readonly uses = new Map<t.Node, Use>();
  private readonly towardsEffects = new Set<t.Node>();
  private readonly discarded = new Set<t.Node>();
  private readonly unusedOrAwaited = new Set<t.Node>();
  private readonly presence: Presence;

  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
  ) {
    this.presence = new Presence(facts);
  }

  add(root: t.Node): void {
    this.visit(root, { proofs: new Map(), inClass: false });
  }

  useOf(node: t.Node): Use | undefined {
    return this.uses.get(node);
  }

  /** Whether a link is on the way to a write, a `delete`, a `new`, a tag or a call that no stand-in may swallow. */
  leadsToEffect(link: t.Node): boolean {
    return this.towardsEffects.has(link);
  }

  /** Whether a call is there for its effect: its value is unused or awaited, and it is no walk or reordering. */
  isForEffect(call: Call): boolean {
    const member = calledMember(call);
    return this.unusedOrAwaited.has(call) && !IDLE_WHEN_EMPTY.test((member && literalKey(member)) ?? "");
  }

  /** Whether an expression is a whole statement. */
  isDiscarded(node: t.Node): boolean {
    return this.discarded.has(node);
  }

  isPresent(expression: t.Node): boolean {
    return this.presence.isPresent(expression);
  }

  private visit(node: t.Node, around: Around): void {
    if (node.type === "Identifier") return this.noteProof(node, around);
    if (node.type === "ThisExpression" && around.inClass) return this.presence.prove(node);
    if (node.type === "BinaryExpression" && isArithmetic(node.operator))
      return operandsOf(leftChainOf(node)).forEach((operand) => this.visit(operand, around));
    this.noteUses(node);
    if (/^(Class(Private)?Method|ClassBody)$/.test(node.type)) around = { ...around, inClass: true };
    else if (isFunction(node) && node.type !== "ArrowFunctionExpression")
      around = { ...around, inClass: false };

    const isBlock = node.type === "BlockStatement" || node.type === "Program";
    forEachChild(this.types, node, (child, key) => {
      this.visit(child, knowing(around, provenWithin(node, key)));
      if (isBlock) around = knowing(around, provenAfter(child));
    });
  }

  private noteProof(node: t.Identifier, { proofs }: Around): void {
    const { facts } = this;
    const proof = proofs.get(node.name);
    const variable = proof && facts.plainVariableOf(node);
    if (!variable || facts.variableOf(proof) !== variable) return;
    if (isUnchanged(variable, facts.readOf(proof), facts.readOf(node))) this.presence.prove(node);
  }

  private noteUses(node: t.Node): void {
    for (const part of evaluatedForEffect(node)) this.unusedOrAwaited.add(part);
    switch (node.type) {
      case "ExpressionStatement":
        return void this.discarded.add(unwrap(node.expression));
      case "ArrayExpression":
        return this.noteSpreads(node.elements);
      case "NewExpression":
        this.noteEffect(node.callee);
        return this.noteSpreads(node.arguments);
      case "TaggedTemplateExpression":
        return this.noteEffect(node.tag);
      case "AssignmentExpression":
      case "ForInStatement":
        return this.noteEffect(node.left);
      case "ForOfStatement":
        this.uses.set(node.right, "list value");
        return this.noteEffect(node.left);
      case "UpdateExpression":
        return this.noteEffect(node.argument);
      case "UnaryExpression":
        return node.operator === "delete" ? this.noteEffect(node.argument) : undefined;
      case "YieldExpression":
        return void (node.delegate && this.uses.set(node.argument!, "list value"));
      case "BinaryExpression":
        return void (node.operator === "in" && this.uses.set(node.right, "object value"));
    }
    if (!isCall(node)) return;
    this.noteSpreads(node.arguments);
    const rearranged = rearrangedAndAddedTo(node);
    if (rearranged) this.noteEffect(rearranged);
    if (this.onlySharesItsName(node)) this.noteEffect(node);
    const [first] = node.arguments;
    const asksForKeys = /^Object\.(keys|values|entries)$/.test(globalNameOf(this.facts, node.callee) ?? "");
    if (asksForKeys && first && first.type !== "SpreadElement") this.uses.set(first, "object value");
  }

  /** As `router.replace(url)` does with a string's method. Other names keep their sites, since the runtime refuses them. */
  private onlySharesItsName(call: Call): boolean {
    const member = calledMember(call);
    if (!member) return false;
    const method = literalKey(member);
    if (method === undefined) return this.isForEffect(call);
    return !!emptyReceiverFor(method) && (this.isForEffect(call) || refusesArguments(method, call));
  }

  private noteSpreads(items: (t.Node | null)[]): void {
    for (const item of items) if (item?.type === "SpreadElement") this.uses.set(item.argument, "list value");
  }

  private noteEffect(pattern: t.Node): void {
    for (let link of targetsIn(pattern)) {
      for (; isLink(link); link = unwrap(innerOf(link))) this.towardsEffects.add(link);
    }
  }
}

/** The `v.sort()` of `v.sort().push(x)`. That push is meant for `v` itself, and would be lost in a stand-in. */
function rearrangedAndAddedTo(call: Call): t.Node | undefined {
  const member = calledMember(call);
  if (!member) return undefined;
  const method = literalKey(member);
  const adds = method === "splice" ? call.arguments.length > 2 : method === "push" || method === "unshift";
  const list = unwrap(member.object);
  const before = adds && calledMember(list);
  return before && /^(sort|reverse|fill|copyWithin)$/.test(literalKey(before) ?? "") ? list : undefined;
}

function knowing(around: Around, names: t.Identifier[]): Around {
  if (names.length === 0) return around;
  const proofs = new Map(around.proofs);
  for (const node of names) proofs.set(node.name, node);
  return { ...around, proofs };
}

function provenWithin(node: t.Node, key: string): t.Identifier[] {
  if (node.type === "LogicalExpression") {
    return key === "right" && node.operator !== "??" ? provenBy(node.left, node.operator === "&&") : [];
  }
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
    return key === "test" ? [] : provenBy(node.test, key === "consequent");
  }
  const isLoop = node.type === "WhileStatement" || node.type === "ForStatement";
  return isLoop && node.test && key === "body" ? provenBy(node.test, true) : [];
}
