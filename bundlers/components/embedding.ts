// Tells the plugin how to rewrite each hole of a template, so that its framework still treats it as it did.
import * as t from "@babel/types";
import { someEvaluated } from "../../plugin/compile.js";
import type { EmbeddedHole } from "../../plugin/compile.js";
import { isCall, isMember, unwrap } from "../../plugin/source.js";
import type { Hole } from "./markup.js";

export interface Framework {
  /** Whether reading a name may run a getter from another file. */
  mayRunGetter(name: string): boolean;
  readonly cachesCalls: boolean;
}

/** A `$store` is the only such name, since a prop's getter has its own hole. */
export const asSvelte = (version: number): Framework => ({
  mayRunGetter: (name) => name.startsWith("$"),
  cachesCalls: version >= 5,
});

/** What these give is read without running code, or is a hole itself. */
const OWN_STATE = /^((shallow)?(ref|reactive)|computed|define\w+|withDefaults)$/i;

/** Vue unwraps refs, so any name that a script has from elsewhere may be one. With options, any name at all may. */
export function asVue(programs: readonly t.Program[]): Framework {
  const statements = programs.flatMap(({ body }) => body);
  const isOwn = ({ init }: t.VariableDeclarator): boolean =>
    t.isLiteral(init) ||
    (t.isCallExpression(init) && t.isIdentifier(init.callee) && OWN_STATE.test(init.callee.name));
  const foreign = statements
    .flatMap<t.Node>((statement) => {
      if (t.isVariableDeclaration(statement)) return statement.declarations.filter((each) => !isOwn(each));
      return t.isImportDeclaration(statement) ? statement : [];
    })
    .flatMap((declaration) => Object.keys(t.getBindingIdentifiers(declaration)));
  const hasOptions = statements.some((statement) => t.isExportDefaultDeclaration(statement));
  return { mayRunGetter: (name) => hasOptions || foreign.includes(name), cachesCalls: false };
}

/** `shown` is what the hole is as a definition, if another hole shows it. */
export function embed(
  hole: Hole,
  shown: EmbeddedHole | undefined,
  framework: Framework,
): [t.Node, EmbeddedHole][] {
  const { value, pattern, rowIndex, isAwaited } = hole;
  const role = shown?.role ?? hole.role;
  const has = (test: (node: t.Node) => boolean): boolean => someEvaluated(t, value, test);
  const isHolder = !value.loc;
  const mayRunGetter = has(
    (node) => isMember(node) || (t.isIdentifier(node) && framework.mayRunGetter(node.name)),
  );
  const alwaysRuns = mayRunGetter && !isAwaited && !isHolder;
  // Svelte caches a component's prop in any case, unless it is a name or a member.
  const isCached =
    has((node) => isCall(node) || t.isTaggedTemplateExpression(node)) ||
    (hole.isGivenToComponent && !/^(Identifier|MemberExpression)$/.test(unwrap(value).type));
  const hidesCalls = framework.cachesCalls && !isCached;
  const parts = role === "attribute" && !pattern && !rowIndex ? partsOf(value) : [value];
  return parts.map((part) => [part, { role, pattern, rowIndex, alwaysRuns, hidesCalls }]);
}

/** Each class or style in a literal is a hole, so that one does not blank the rest, and Svelte still sees their names. */
function partsOf(value: t.Node | null): t.Node[] {
  const node = value && unwrap(value);
  if (t.isArrayExpression(node) && !node.elements.some((each) => t.isSpreadElement(each)))
    return node.elements.flatMap(partsOf);
  if (
    t.isObjectExpression(node) &&
    node.properties.every((each) => t.isObjectProperty(each, { computed: false }))
  )
    return node.properties.flatMap((each) => partsOf((each as t.ObjectProperty).value));
  return node ? [node] : [];
}
