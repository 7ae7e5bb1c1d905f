// Walks back from what people will read, to the strings and the variables that it is made from.
import type * as t from "@babel/types";
import type { HoleRole } from "../../../runtime/tooling/table.js";
import type { Facts } from "../../analysis/facts.js";
import { receiverOf } from "../../analysis/receivers.js";
import { calledMember, isArithmetic, isCall, isFunction, unwrap } from "../../syntax.js";
import type { Call, Member, Types } from "../../syntax.js";
import {
  branchesOf,
  buildsString,
  calleeName,
  givenValue,
  isCount,
  isPlus,
  isStringCall,
  resultsOf,
  someEvaluated,
} from "../syntax.js";

/** A string is text wherever it is built, or else only while a text hole is on the stack. */
export type Certainty = "always" | "maybe";

/** "argument" is for a value that a text hole hands to a call, which may take it for a key. */
type Use = "text" | "argument" | "figure";

const ADDRESS_OR_KEY = /^(\/|\w+:\/\/)\S*$|^[\w.]*[._]$/;

export class TextFlow {
  readonly strings = new Map<t.Node, Certainty>();
  private readonly followed = new Map<t.Node, Set<string>>();

  /** It adds the values of shown variables to `holes`. */
  constructor(
    private readonly types: Types,
    private readonly facts: Facts,
    private readonly holes: Map<t.Node, HoleRole>,
  ) {}

  follow(text: t.Node, certainty: Certainty, as: Use = "text"): void {
    // Not recursive, since generated code may join thousands of strings.
    for (const pending: [t.Node, Use][] = [[text, as]]; pending.length > 0;) {
      const [written, use] = pending.pop()!;
      const node = unwrap(written);
      const ways = this.followed.get(node) ?? new Set();
      if (ways.has(use + certainty)) continue;
      this.followed.set(node, ways.add(use + certainty));
      pending.push(...this.sourcesOf(node, use, certainty));
    }
  }

  private sourcesOf(node: t.Node, use: Use, certainty: Certainty): [t.Node, Use][] {
    const all = (nodes: (t.Node | null)[], as: Use): [t.Node, Use][] =>
      nodes.flatMap((each) => (each ? [[each, as]] : []));
    const branches = branchesOf(node);
    if (branches) return all(branches, use);
    if (node.type === "Identifier") return all(this.valuesOf(node, use, certainty), use);
    if (buildsString(this.facts, node) || (isPlus(node) && use === "text")) {
      if (!this.isText(node, use, certainty)) return [];
      if (this.strings.get(node) !== "always") this.strings.set(node, certainty);
      return all(this.partsOf(node), "text");
    }
    if (isCall(node)) return this.sourcesOfCall(node, use);
    if (isCount(node)) return [[(node as Member).object, "figure"]];
    switch (node.type) {
      case "MemberExpression":
        return calleeName(unwrap(node.object)) === "split" ? [[node.object, use]] : [];
      case "BinaryExpression":
        return isArithmetic(node.operator) ? all([node.left, node.right], "figure") : [];
      case "ArrayExpression":
        return all(node.elements, use);
      case "ObjectExpression":
        return all(
          node.properties.map((each) => (each.type === "ObjectProperty" ? each.value : null)),
          "argument",
        );
      default:
        return [];
    }
  }

  /** Keys and addresses have no spaces, and are never changed. */
  private isText(node: t.Node, use: Use, certainty: Certainty): boolean {
    if (use !== "text") return use === "argument" && this.spelling(node).includes(" ");
    return certainty === "always" || !ADDRESS_OR_KEY.test(this.spelling(node));
  }

  /** The literal text of a string that is being built. */
  private spelling(built: t.Node): string {
    const texts: string[] = [];
    someEvaluated(this.types, built, (node) => {
      if (node.type === "StringLiteral") texts.push(node.value);
      if (node.type === "TemplateElement") texts.push(node.value.raw);
      return false;
    });
    // The walk goes from right to left.
    return texts.reverse().join("");
  }

  private partsOf(node: t.Node): t.Node[] {
    if (node.type === "TemplateLiteral") return node.expressions;
    if (isStringCall(this.facts, node)) return node.arguments;
    const { left, right } = node as t.BinaryExpression | t.AssignmentExpression;
    return [left, right];
  }

  private sourcesOfCall(call: Call, use: Use): [t.Node, Use][] {
    const name = calleeName(call);
    const sources = call.arguments.map((argument): [t.Node, Use] => [
      argument,
      use === "figure" ? use : "argument",
    ]);
    const member = calledMember(call);
    if (member && /^reduce/.test(name)) return [...sources, [member.object, "figure"]];
    const receiver = member && receiverOf(name);
    const isShownItself =
      receiver && (receiver !== "list" || name === "join") && !/^(includes|\w+(With|Of))$/.test(name);
    return isShownItself ? [...sources, [member.object, use]] : sources;
  }

  /** Only a function's own variables are followed: the module's are not made for one render. */
  private valuesOf(name: t.Identifier, use: Use, certainty: Certainty): t.Node[] {
    const variable = this.facts.variableOf(name);
    if (!variable || variable.scope.owner.type === "Program") return [];
    const values = variable.values.flatMap((value) => (value ? this.withoutMemo(value) : []));
    for (const value of certainty === "always" ? values : []) {
      const given = givenValue(value);
      const role = this.holes.get(given);
      if (!role || role === "figure") this.holes.set(given, use === "text" ? "variable" : "figure");
    }
    return values;
  }

  private withoutMemo(value: t.Node): t.Node[] {
    const node = unwrap(value);
    const compute = isCall(node) && calleeName(node) === "useMemo" && node.arguments[0];
    return compute && isFunction(compute) ? resultsOf(this.types, compute) : [value];
  }
}
