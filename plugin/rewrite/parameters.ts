// In wide code, a pattern among the parameters has to be given a tested value. It moves into the body, with the
// defaults after it, and the function keeps its `length`.
//
//   ({ a }, b = a) => {…}  →  (_p0, _p1 = void 0) => { let { a } = _p0 ?? …, b = _p1 === void 0 ? a : _p1; … }
//
// Where the move could be seen, they become the defaults of a rest parameter's pattern, and so stay parameters:
//
//   function* ({ a }) {…}  →  function* (_p0, ...{ _: { a } = _p0 ?? … }) {…}
import type * as t from "@babel/types";
import { namesIn, partsOf, targetOf } from "../analysis/patterns.js";
import { isAnonymous, isPattern, someNode } from "../syntax.js";
import { isUndefined, undefinedValue } from "./build.js";
import { visitChild } from "./children.js";
import { asWritten } from "./exemptions.js";
import { testsValues } from "./missing-values.js";
import { rewritePattern } from "./patterns.js";
import type { Temporaries } from "./region.js";
import type { Rewriter } from "./rewriter.js";
import { withTemporaries } from "./temporaries.js";

type Parameter = t.Function["params"][number];
type Target = t.Identifier | t.ObjectPattern | t.ArrayPattern;
type Moved = [target: Target, value: t.Expression];

/** Returns the statements that have to open the body. `temporaries` are the body's. */
export function rewriteParameters(
  rewriter: Rewriter,
  node: t.Function,
  temporaries: Temporaries,
): t.Statement[] {
  const { t, region } = rewriter;
  if (rewriter.shapes.keepsParameters(node)) {
    asWritten(rewriter, () => visitChild(rewriter, node, "params"));
    return [];
  }
  const first = testsValues(rewriter)
    ? node.params.findIndex((parameter) => needsMove(rewriter, node, parameter))
    : -1;
  const home = first < 0 ? undefined : homeFor(rewriter, node, first);
  if (!home) {
    visitChild(rewriter, node, "params");
    return [];
  }
  const moved: Moved[] = [];
  node.params = node.params.map((parameter, index) => {
    if (index < first || !runsCode(parameter)) return rewriter.visit<Parameter>(parameter);
    const name = (): t.Identifier => rewriter.id(`p${index}`);
    const holder = holderFor(rewriter, parameter, name());
    const place = home === "body" ? { ...region, temporaries } : region;
    moved.push(rewriter.within(place, () => move(rewriter, parameter, name)));
    return holder;
  }) as t.Identifier[];
  if (home === "body")
    return [
      t.variableDeclaration(
        "let",
        moved.map((each) => t.variableDeclarator(...each)),
      ),
    ];
  // An array has no such property, so each default is taken.
  const defaults = moved.map((each) => t.objectProperty(t.identifier("_"), t.assignmentPattern(...each)));
  node.params.push(t.restElement(t.objectPattern(defaults)));
  return [];
}

function needsMove({ region, views }: Rewriter, node: t.Function, parameter: Parameter): boolean {
  const target = targetOf(parameter);
  if (!isPattern(target)) return false;
  return (
    !(region.view && parameter === node.params[0] && views.functions.takesProps(node)) ||
    partsOf(target).some((part) => part && isPattern(targetOf(part)))
  );
}

function runsCode(parameter: Parameter): boolean {
  return parameter.type === "RestElement"
    ? isPattern(parameter.argument)
    : parameter.type === "AssignmentPattern" || isPattern(parameter);
}

/** Undefined in the rare function where neither will do, whose patterns then throw as they did. */
function homeFor({ t, facts }: Rewriter, node: t.Function, first: number): "body" | "rest" | undefined {
  const [earlier, parameters] = [node.params.slice(0, first), node.params.slice(first)];
  if (parameters.some((each) => each.type === "TSParameterProperty" && each.parameter.type !== "Identifier"))
    return undefined;
  const body = facts.bodyScopeOf(node);
  const own = body.parent!;
  const mention = (nodes: t.Node[], names: { has(name: string): boolean }): boolean => {
    const isOne = (each: t.Node): boolean =>
      (each.type === "JSXIdentifier" || (each.type === "Identifier" && !!facts.readOf(each))) &&
      names.has(each.name);
    return nodes.some((each) => someNode(t, each, isOne));
  };
  const wouldBeSeen =
    // Its body starts later than its call.
    node.generator ||
    // With only plain parameters left, sloppy code would tie `arguments` to them.
    own.usesArguments ||
    own.hasEval ||
    [...own.variables.values()].some(({ declarations }) => declarations > 1) ||
    // A name would come to mean another variable.
    mention(parameters, body.variables) ||
    mention(earlier, new Set(parameters.flatMap(namesIn)));
  if (!wouldBeSeen) return "body";
  const isSetter = "kind" in node && node.kind === "set";
  return isSetter || parameters.at(-1)!.type === "RestElement" ? undefined : "rest";
}

/** The plain parameter that stays, with the type and the decorators of the one that moves. */
function holderFor({ t }: Rewriter, parameter: Parameter, name: t.Identifier): Parameter {
  if (parameter.type === "RestElement") return { ...parameter, argument: name };
  const target = targetOf(parameter) as Target;
  const { typeAnnotation, decorators, optional } = target;
  Object.assign(name, { typeAnnotation, decorators, optional });
  Object.assign(target, { typeAnnotation: undefined, decorators: undefined, optional: undefined });
  return parameter.type === "AssignmentPattern"
    ? { ...parameter, left: name, right: undefinedValue(t) }
    : name;
}

function move(rewriter: Rewriter, parameter: Parameter, name: () => t.Identifier): Moved {
  const { t } = rewriter;
  const target = (parameter.type === "RestElement" ? parameter.argument : targetOf(parameter)) as Target;
  const supply = isPattern(target) ? rewritePattern(rewriter, target) : undefined;
  const fallback = parameter.type === "AssignmentPattern" ? parameter.right : undefined;
  if (!supply && isAnonymous(fallback!)) {
    // Only as a default does it take the parameter's name.
    const box = (value: t.Expression | t.AssignmentPattern): t.ObjectProperty[] => [
      t.objectProperty(t.identifier("_"), value),
    ];
    return [
      t.objectPattern(box(t.assignmentPattern(target, rewriter.visit(fallback!)))),
      t.objectExpression(box(name())),
    ];
  }
  const value = withTemporaries(rewriter, () => {
    const given = fallback
      ? t.conditionalExpression(isUndefined(t, name()), rewriter.visit(fallback), name())
      : name();
    return supply ? supply(given) : given;
  });
  return [target, value];
}
