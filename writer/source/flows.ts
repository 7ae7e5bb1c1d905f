// Where a value goes within its source: through branches and variables, to the code that does something with it.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { calledMember, isCall, isNamed, literalKey, unwrap } from "../../plugin/source.js";
import { contains, withoutWrappers, withWrappers } from "./effects.js";

export interface Arrival {
  /** The expression itself, or else the last read of a variable that holds its value. */
  readonly read: NodePath;
  /** The expression that is used, which gives the value of `read` at times. */
  readonly used: NodePath;
}

/** A pattern's value arrives wherever its variables are read. Reads that the author has tested first are left out. */
export function arrivalsOf(start: NodePath): Arrival[] {
  const arrivals: Arrival[] = [];
  // Grows while it is walked.
  const reads = new Set(start.isPattern() ? readsOf(start) : [start]);
  for (const read of reads) {
    const used = carrierOf(read);
    const { key, parentPath: holder } = used;
    const isStored = key === "init" || (key === "right" && holder!.isAssignmentExpression({ operator: "=" }));
    const target = isStored && (holder!.get(key === "init" ? "id" : "left") as NodePath);
    if (target && (target.isIdentifier() || target.isPattern()))
      readsOf(target).forEach((each) => reads.add(each));
    else arrivals.push({ read, used });
  }
  return arrivals;
}

function carrierOf(expression: NodePath): NodePath {
  const path = withWrappers(expression);
  const { node, key, parent } = path;
  const isPassedOn =
    (t.isConditionalExpression(parent) && key !== "test") ||
    (t.isLogicalExpression(parent) && (key === "right" || parent.operator === "&&")) ||
    (t.isSequenceExpression(parent) && parent.expressions.at(-1) === node) ||
    t.isAwaitExpression(parent);
  return isPassedOn ? carrierOf(path.parentPath!) : path;
}

function readsOf(target: NodePath): NodePath[] {
  return Object.entries(target.getBindingIdentifierPaths()).flatMap(([name, path]) => {
    const hasDefault = /^(AssignmentPattern|RestElement)$/.test((path as NodePath).parent.type);
    const reads = hasDefault ? [] : (target.scope.getBinding(name)?.referencePaths ?? []);
    return reads.filter((read) => read.isIdentifier() && !isTestedFirst(read, name));
  });
}

function isTestedFirst(read: NodePath, name: string): boolean {
  const tests = (test: t.Node): boolean => contains(test, (node) => isNamed(node, name));
  const leavesIfMissing = ({ node }: NodePath): boolean =>
    t.isIfStatement(node) && tests(node.test) && contains(node.consequent, t.isCompletionStatement);
  return read.getAncestry().some((path) => {
    const { key, parent } = path;
    if (t.isConditional(parent) && key !== "test" && tests(parent.test)) return true;
    if (t.isLogicalExpression(parent, { operator: "&&" }) && key === "right" && tests(parent.left))
      return true;
    return path.isStatement() && path.inList && path.getAllPrevSiblings().some(leavesIfMissing);
  });
}

/** Whether the source shows that a value becomes part of a string, where `undefined` is spelt out. */
export function isPutInText({ key, listKey, parent, parentPath }: NodePath): boolean {
  if (t.isTemplateLiteral(parent)) return !t.isTaggedTemplateExpression(parentPath!.parent);
  if (isJoining(parent)) return isText(parentPath!.get(key === "left" ? "right" : "left") as NodePath);
  if (!isCall(parent) || listKey !== "arguments") return false;
  const member = calledMember(parent);
  if (!member)
    return t.isIdentifier(parent.callee) && /^(String|encodeURI(Component)?)$/.test(parent.callee.name);
  if (/^replace(All)?$/.test(literalKey(member) ?? "")) return key === 1;
  return literalKey(member) === "concat" && isText(parentPath!.get("callee.object") as NodePath);
}

/** Of a value that is put into a string: whether that is a URL or a path. */
export function isInAddress(part: NodePath, source: string): boolean {
  const whole = part.findParent(
    ({ node, parent }) => (isJoining(node) || t.isTemplateLiteral(node)) && !isJoining(parent),
  );
  return (
    !!whole &&
    /^[`"'](\/\w|\w+:\/\/)|\/[\w-]+\/(\$\{|["'])/.test(source.slice(whole.node.start!, whole.node.end!))
  );
}

const isJoining = (node: t.Node): boolean =>
  t.isBinaryExpression(node, { operator: "+" }) || t.isAssignmentExpression(node, { operator: "+=" });

const GIVES_TEXT =
  /^(to(Fixed|Precision|\w*String|(Locale)?(Lower|Upper)Case)|join|trim\w*|pad(Start|End)|replace(All)?|repeat|charAt|substr(ing)?)$/;

/** Whether the source shows that an expression is a string. */
export function isText(expression: NodePath, visited = new Set<t.Node>()): boolean {
  const path = withoutWrappers(expression);
  const { node } = path;
  if (visited.has(node)) return false;
  visited.add(node);
  const some = (...keys: string[]): boolean => keys.some((key) => isText(path.get(key) as NodePath, visited));
  if (isJoining(node) || t.isLogicalExpression(node)) return some("right", "left");
  if (t.isConditionalExpression(node)) return some("consequent", "alternate");
  if (isCall(node)) {
    const member = calledMember(node);
    return member ? GIVES_TEXT.test(literalKey(member) ?? "") : isNamed(unwrap(node.callee), "String");
  }
  if (!t.isIdentifier(node)) return t.isStringLiteral(node) || t.isTemplateLiteral(node);
  const binding = path.scope.getBinding(node.name);
  const type = binding?.identifier.typeAnnotation;
  if (t.isTSTypeAnnotation(type) && t.isTSStringKeyword(type.typeAnnotation)) return true;
  const declarator = binding?.path;
  const hasValue = declarator?.isVariableDeclarator({ id: binding!.identifier }) && declarator.node.init;
  return !!hasValue && isText(declarator.get("init") as NodePath, visited);
}
