// A fault can be mended away from its site: by a test that comes first, an assignment, or a default.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isCall, isMember, isOperation, unwrap } from "../../plugin/source.js";
import { contains } from "../source/effects.js";
import { namesIn } from "./addresses.js";
import type { Fingerprints } from "./fingerprints.js";

/** All the code before a site that decides which values reach it. */
export function precautionsAt(site: NodePath, prints: Fingerprints): Set<string> {
  const found = new Set<string>();
  for (const input of inputsOf(site)) {
    const name = namesIn(input).replace(/\.(length|size)$/, "");
    const isRead = (node: t.Node): boolean => t.isExpression(node) && namesIn(node) === name;
    for (const statement of statementsBefore(site)) {
      t.traverseFast(statement, (node) => {
        const isSet = t.isAssignmentExpression(node) && isRead(node.left);
        const test = t.isIfStatement(node) ? node.test : assertedBy(node);
        if (isSet) found.add(`set ${prints.outline(node)}`);
        else if (test && contains(test, isRead)) found.add(`test ${prints.outline(test)}`);
      });
    }
    found.add(`${name} from ${originOf(name.split(/[.(]/)[0], site, prints)}`);
  }
  return found;
}

/** The values that can be at fault. */
function inputsOf({ node, parent }: NodePath): t.Node[] {
  const link = isCall(node) ? unwrap(node.callee) : node;
  if (isOperation(node))
    return "argument" in node ? [node.argument!] : [(node as t.Binary).left, (node as t.Binary).right];
  if (t.isVariableDeclarator(parent, { id: node })) return parent.init ? [parent.init] : [];
  // A member is also a site of its own where it is iterated or spread.
  return isMember(link) ? [link.object, link] : [node];
}

function statementsBefore(site: NodePath): t.Node[] {
  const inner = site.getAncestry().filter((path) => path.isStatement() && path.inList);
  return inner
    .flatMap(({ container, key }) => (container as t.Node[]).slice(0, key as number))
    .filter((node) => /^(If|Expression)Statement$/.test(node.type));
}

const assertedBy = (node: t.Node): t.Node | undefined =>
  isCall(node) && /^(assert|invariant)/.test(namesIn(node.callee)) ? node.arguments[0] : undefined;

/** A variable's first value, with each default and key on the way to it. */
function originOf(name: string, { scope }: NodePath, prints: Fingerprints): string {
  const binding = scope.getBinding(name);
  if (!binding || binding.kind === "module" || binding.kind === "hoisted") return "outside";
  const steps: unknown[] = [];
  let path: NodePath | null | undefined = binding.path.getBindingIdentifierPaths()[name] as
    NodePath | undefined;
  for (; path && !path.isStatement() && !path.isFunction(); path = path.parentPath) {
    const { node } = path;
    if (t.isAssignmentPattern(node)) steps.push(prints.outline(node.right));
    if (t.isVariableDeclarator(node) && node.init) steps.push(prints.outline(node.init));
    if (t.isObjectProperty(node)) steps.push(namesIn(node.key));
  }
  return steps.join();
}
