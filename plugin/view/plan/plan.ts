// One walk over view code, before any of it is rewritten: where the holes are, and what each function is.
import type * as t from "@babel/types";
import type { HoleRole } from "../../../runtime/tooling/table.js";
import type { Facts } from "../../analysis/facts.js";
import { hoistedFromHole, useOfAttribute } from "../../shapes/table.js";
import { calledMember, forEachChild, isCall, isFunction, isJsx, nameOfJsx, unwrap } from "../../syntax.js";
import type { Types } from "../../syntax.js";
import { buildsString, calleeName, givenValue, isCount, isPlus, resultsOf } from "../syntax.js";
import type { EmbeddedHole } from "./embedded.js";
import { OwnChecks } from "./own-checks.js";
import { callsBeforeWaiting } from "./plain-calls.js";
import { FunctionSorts } from "./sorts.js";
import type { FunctionSort } from "./sorts.js";
import { TextFlow } from "./text-flow.js";
import type { Certainty } from "./text-flow.js";

const READ_BY_PEOPLE = /^(title|alt|placeholder|aria-label|children)$/;
/** By convention a component shows these, where it is too late to tell "undefined items" from prose. */
const HOLDS_PROSE = /^(label|text|value|subtitle|description|caption|heading|message|tooltip|content)$/;
const HOLDS_CODE = /^(script|style)$/;

export class ViewPlan {
  /** The expressions that are holes, or whose value flows into one. */
  readonly holes = new Map<t.Node, HoleRole>();
  /** Those that a template has in place of JSX, until each is rewritten. */
  readonly embedded = new Map<t.Node, EmbeddedHole>();
  readonly plainCalls = new Set<t.Node>();
  readonly functions: FunctionSorts;
  readonly ownChecks: OwnChecks;
  private readonly text: TextFlow;

  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
  ) {
    this.text = new TextFlow(types, facts, this.holes);
    this.functions = new FunctionSorts(types, facts);
    this.ownChecks = new OwnChecks(types, facts);
  }

  add(root: t.Node): void {
    for (const pending = [root]; pending.length > 0;) {
      const node = pending.pop()!;
      this.examine(node);
      forEachChild(this.types, node, (child) => pending.push(child));
    }
    for (const { values } of this.ownChecks.testedForZero) {
      for (const node of values.flatMap((value) => (value ? givenValue(value) : [])))
        if (/^(variable|figure)$/.test(this.holes.get(node) ?? "")) this.holes.delete(node);
    }
  }

  addHole(expression: t.Node, role: HoleRole): void {
    const node = unwrap(expression);
    if (node.type === "JSXEmptyExpression") return;
    this.holes.set(node, role);
    for (const hoisted of hoistedFromHole(this.facts, node))
      if (!this.holes.has(hoisted)) this.addHole(hoisted, role);
    if (role === "prop") this.addCounts(this.facts.variableOf(node)?.values ?? []);
    if (role !== "text") return;
    this.text.follow(node, "always");
    for (const item of itemsOf(this.types, node)) this.addHole(item, "text");
  }

  embed(expression: t.Node, hole: EmbeddedHole): void {
    this.embedded.set(unwrap(expression), hole);
    if (expression.type === "BlockStatement") return;
    this.addHole(expression, hole.role.startsWith("derived") ? "text" : hole.role);
  }

  /** Undefined for a string that nobody reads, and for any other node. */
  certaintyOf(node: t.Node): Certainty | undefined {
    return this.text.strings.get(node);
  }

  /** Call it once for each function, before that is rewritten. */
  enter(node: t.Function, hasDirective: boolean): FunctionSort {
    const sort = this.functions.sortOf(node, hasDirective);
    const { types, facts } = this;
    if (sort === "text") this.addStrings(node.body);
    else if (sort === "helper" || sort === "callback")
      resultsOf(types, node).forEach((result) => this.text.follow(result, "maybe"));
    else if (node.async && !this.functions.runsLater(node))
      callsBeforeWaiting(types, facts, node.body).forEach((call) => this.plainCalls.add(call));
    return sort;
  }

  private examine(node: t.Node): void {
    this.ownChecks.examine(node);
    if (isJsx(node)) {
      this.addElement(node as t.JSXElement | t.JSXFragment);
    } else if (isCall(node)) {
      this.functions.noteCall(node);
    } else if (node.type === "ObjectProperty") {
      this.addCounts(this.facts.variableOf(node.value)?.values ?? [node.value]);
    } else if ((node.type === "ClassMethod" || node.type === "ObjectMethod") && node.kind === "get") {
      this.addCounts(resultsOf(this.types, node));
    }
  }

  private addElement(node: t.JSXElement | t.JSXFragment): void {
    const opening = node.type === "JSXElement" ? node.openingElement : undefined;
    const tag = opening ? nameOfJsx(opening.name) : "";
    for (const child of node.children) {
      if (child.type === "JSXExpressionContainer")
        this.addHole(child.expression, HOLDS_CODE.test(tag) ? "attribute" : "text");
    }
    for (const attribute of opening?.attributes ?? []) {
      if (attribute.type === "JSXSpreadAttribute") {
        this.addHole(attribute.argument, "attribute");
      } else if (attribute.value?.type === "JSXExpressionContainer") {
        const name = nameOfJsx(attribute.name);
        const { expression } = attribute.value;
        this.functions.noteAttribute(name, expression);
        if (useOfAttribute(tag, name)) continue;
        const role = roleOfAttribute(tag, name);
        this.addHole(expression, role);
        if (role === "prop" && HOLDS_PROSE.test(name)) this.text.follow(expression, "always", "argument");
      }
    }
  }

  /** A count that is stored or passed on may be shown, where the 0 of a missing list would be a false figure. */
  private addCounts(values: readonly (t.Node | undefined)[]): void {
    for (const value of values) {
      const node = value && givenValue(value);
      if (node && isCount(node) && !this.holes.has(node)) this.holes.set(node, "figure");
    }
  }

  /** All the strings of a function that makes text, but for keys and what is only compared. */
  private addStrings(node: t.Node): void {
    const { facts } = this;
    if (buildsString(facts, node)) return this.text.follow(node, "always");
    if (node.type === "ReturnStatement" && node.argument && isPlus(unwrap(node.argument)))
      this.text.follow(node.argument, "always");
    if (
      node.type === "TaggedTemplateExpression" ||
      (node.type === "BinaryExpression" && /^(in|[!=]=+)$/.test(node.operator))
    )
      return;
    forEachChild(this.types, node, (child, key) => {
      if (key !== "property" && key !== "key" && !(isFunction(child) && child.async)) this.addStrings(child);
    });
  }
}

export function roleOfAttribute(tag: string, name: string): HoleRole {
  if (READ_BY_PEOPLE.test(name)) return "text";
  return /^[a-z]/.test(tag) || name === "key" ? "attribute" : "prop";
}

/** What the callback of `rows.map(…)` or `rows.map(…).join(…)` returns. Each is shown by itself. */
function itemsOf(types: Types, node: t.Node): t.Node[] {
  const list = calleeName(node) === "join" ? unwrap(calledMember(node)?.object ?? node) : node;
  const [callback] = isCall(list) && calledMember(list) && calleeName(list) === "map" ? list.arguments : [];
  return callback && isFunction(callback) && !callback.async ? resultsOf(types, callback) : [];
}
