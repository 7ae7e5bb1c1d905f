// One walk over view code, before any of it is rewritten: where the holes are, and what each function is.
import type * as t from "@babel/types";
import type { HoleRole } from "../../../runtime/tooling/table.js";
import { isNumber } from "../../analysis/constants.js";
import type { Facts } from "../../analysis/facts.js";
import { hoistedFromHole, useOfAttribute } from "../../shapes/table.js";
import { forEachChild, isCall, isFunction, isJsx, nameOfJsx, someNode, unwrap } from "../../syntax.js";
import type { Types } from "../../syntax.js";
import { buildsString, calleeName, givenValue, isCount, isPlus, resultsOf, walksAList } from "../syntax.js";
import type { EmbeddedHole } from "./embedded.js";
import {
  CALLS_BACK_LATER,
  changesState,
  DERIVES_APART,
  HANDLER,
  isComponentName,
  returnsJsx,
} from "./functions.js";
import { callsBeforeWaiting } from "./plain-calls.js";
import { TextFlow } from "./text-flow.js";
import type { Certainty } from "./text-flow.js";

export type FunctionSort =
  /** It returns JSX, or works out a value for JSX by itself, and its run is a render. */
  | "render"
  /** It has the directive itself and no JSX. Its run is a render, and its strings are text. */
  | "text"
  /** It is called back at once by a method such as `map`, and so runs whenever the code around it does. */
  | "callback"
  /** It may be called during a render, and at other times. */
  | "helper"
  /** Nothing in it is soft but its holes: a handler, an effect, or a function that suspends. */
  | "plain";

const READ_BY_PEOPLE = /^(title|alt|placeholder|aria-label|children)$/;
const HOLDS_CODE = /^(script|style)$/;

export class ViewPlan {
  /** The expressions that are holes, or whose value flows into one. */
  readonly holes = new Map<t.Node, HoleRole>();
  /** Those that a template has in place of JSX, until each is rewritten. */
  readonly embedded = new Map<t.Node, EmbeddedHole>();
  readonly plainCalls = new Set<t.Node>();
  private readonly text: TextFlow;
  private readonly callbacks = new Set<t.Node>();
  /** The values of variables that are compared with 0. */
  private readonly testedForZero: (t.Node | undefined)[] = [];
  /** Functions that are made into components. */
  private readonly givenProps = new Set<t.Node>();
  private readonly derivations = new Set<t.Node>();
  /** Functions, and names of functions, that are given to whatever calls back later. */
  private readonly deferred = new Set<t.Node>();

  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
  ) {
    this.text = new TextFlow(types, facts, this.holes);
  }

  add(root: t.Node): void {
    for (const pending = [root]; pending.length > 0;) {
      const node = pending.pop()!;
      this.examine(node);
      forEachChild(this.types, node, (child) => pending.push(child));
    }
    // As NaN, a count would fail the author's own test for an empty list.
    for (const value of this.testedForZero.splice(0)) {
      const node = value && givenValue(value);
      if (node && /^(variable|figure)$/.test(this.holes.get(node) ?? "")) this.holes.delete(node);
    }
  }

  addHole(expression: t.Node, role: HoleRole): void {
    const node = unwrap(expression);
    if (node.type === "JSXEmptyExpression") return;
    this.holes.set(node, role);
    for (const hoisted of hoistedFromHole(this.facts, node))
      if (!this.holes.has(hoisted)) this.addHole(hoisted, role);
    if (role === "text") this.text.follow(node, "always");
    else if (role === "prop") this.addCounts(this.facts.variableOf(node)?.values ?? []);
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
    const sort = this.sortOf(node, hasDirective);
    const { types, facts } = this;
    if (sort === "text") this.addStrings(node.body);
    else if (sort === "helper" || sort === "callback")
      resultsOf(types, node).forEach((result) => this.text.follow(result, "maybe"));
    else if (node.async && !this.runsLater(node))
      callsBeforeWaiting(types, facts, node.body).forEach((call) => this.plainCalls.add(call));
    return sort;
  }

  private sortOf(node: t.Function, hasDirective: boolean): FunctionSort {
    const { types, facts } = this;
    if (node.async) return "plain";
    if (returnsJsx(types, facts, node))
      return node.generator ? "plain" : isConstructor(node) ? "helper" : "render";
    if (this.derivations.has(node)) return "render";
    if (hasDirective && !node.generator && !isConstructor(node) && !someNode(types, node, isJsx))
      return "text";
    if (this.runsLater(node) || changesState(facts, node)) return "plain";
    return this.callbacks.has(node) ? "callback" : "helper";
  }

  /** A framework always gives a component its props, whatever its data. */
  takesProps(node: t.Function): boolean {
    return isComponentName(this.facts.nameOf(node)) || this.givenProps.has(node);
  }

  isCallback(node: t.Function): boolean {
    return this.callbacks.has(node);
  }

  /** Whether a function is given to an event or an effect and to nothing else, where it stands or by its name. */
  private runsLater(node: t.Function): boolean {
    const { facts, deferred } = this;
    const name = facts.nameOf(node);
    const variable = name ? facts.bodyScopeOf(node).parent!.parent!.lookUp(name) : undefined;
    const isItsOnlyValue = variable?.values.length === 1 && unwrap(variable.values[0] ?? node) === node;
    // A name at the top of a module may be exported.
    if (!isItsOnlyValue || variable.scope.owner.type === "Program") return deferred.has(node);
    const reads = facts.readsOf(variable).filter((read) => !("id" in node && read === node.id));
    return deferred.has(node) || (reads.length > 0 && reads.every((read) => deferred.has(read)));
  }

  private examine(node: t.Node): void {
    if (isJsx(node)) {
      this.addElement(node as t.JSXElement | t.JSXFragment);
    } else if (isCall(node)) {
      if (CALLS_BACK_LATER.test(calleeName(node)))
        node.arguments.forEach((each) => this.deferred.add(unwrap(each)));
      else if (/^(forwardRef|memo|observer)$/.test(calleeName(node))) this.givenProps.add(node.arguments[0]);
      else if (DERIVES_APART.test(calleeName(node)) && node.arguments[0])
        this.derivations.add(unwrap(node.arguments[0]));
      else if (walksAList(node)) node.arguments.forEach((each) => this.callbacks.add(unwrap(each)));
    } else if (node.type === "BinaryExpression" && testsForZero(node)) {
      this.testedForZero.push(...(this.facts.variableOf(node.left)?.values ?? []));
    } else if (node.type === "ObjectProperty") {
      this.addCounts([node.value]);
    }
  }

  /** For a `try` with a `catch`, in code that may be soft. */
  addCaught(block: t.BlockStatement): void {
    callsBeforeWaiting(this.types, this.facts, block, true).forEach((call) => this.plainCalls.add(call));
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
        if (HANDLER.test(name)) this.deferred.add(unwrap(expression));
        if (!useOfAttribute(tag, name)) this.addHole(expression, roleOfAttribute(tag, name));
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

const isConstructor = (node: t.Node): boolean => node.type === "ClassMethod" && node.kind === "constructor";

const testsForZero = ({ operator, right }: t.BinaryExpression): boolean =>
  isNumber(right, operator === "<" ? 1 : 0) && /^([!=]==?|<=?)$/.test(operator);

export function roleOfAttribute(tag: string, name: string): HoleRole {
  if (READ_BY_PEOPLE.test(name)) return "text";
  return /^[a-z]/.test(tag) || name === "key" ? "attribute" : "prop";
}
