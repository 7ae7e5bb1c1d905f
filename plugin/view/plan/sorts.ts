// Sorts functions by when they run, judging by what each returns and by what it is given to.
import type * as t from "@babel/types";
import type { Facts } from "../../analysis/facts.js";
import { isJsx, someNode, unwrap } from "../../syntax.js";
import type { Call, Types } from "../../syntax.js";
import { calleeName, walksAList } from "../syntax.js";
import {
  CALLS_BACK_LATER,
  changesState,
  DERIVES_APART,
  HANDLER,
  isComponentName,
  returnsJsx,
} from "./functions.js";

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

const isConstructor = (node: t.Node): boolean => node.type === "ClassMethod" && node.kind === "constructor";

export class FunctionSorts {
  private readonly callbacks = new Set<t.Node>();
  /** Functions that are made into components. */
  private readonly givenProps = new Set<t.Node>();
  private readonly derivations = new Set<t.Node>();
  /** Functions, and names of functions, that are given to whatever calls back later. */
  private readonly deferred = new Set<t.Node>();

  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
  ) {}

  noteCall(call: Call): void {
    const name = calleeName(call);
    const args = call.arguments.map(unwrap);
    if (CALLS_BACK_LATER.test(name)) args.forEach((each) => this.deferred.add(each));
    else if (/^(forwardRef|memo|observer)$/.test(name)) this.givenProps.add(args[0]);
    else if (DERIVES_APART.test(name)) this.derivations.add(args[0]);
    else if (walksAList(call)) args.forEach((each) => this.callbacks.add(each));
  }

  noteAttribute(name: string, value: t.Node): void {
    if (HANDLER.test(name)) this.deferred.add(unwrap(value));
  }

  sortOf(node: t.Function, hasDirective: boolean): FunctionSort {
    const { types, facts } = this;
    if (node.async || (!hasDirective && this.runsLater(node))) return "plain";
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
  runsLater(node: t.Function): boolean {
    const { facts, deferred } = this;
    const name = facts.nameOf(node);
    const variable = name ? facts.bodyScopeOf(node).parent!.parent!.lookUp(name) : undefined;
    const isItsOnlyValue = variable?.values.length === 1 && unwrap(variable.values[0] ?? node) === node;
    // A name at the top of a module may be exported.
    if (!isItsOnlyValue || variable.scope.owner.type === "Program") return deferred.has(node);
    const reads = facts.readsOf(variable).filter((read) => !("id" in node && read === node.id));
    return deferred.has(node) || (reads.length > 0 && reads.every((read) => deferred.has(read)));
  }
}
