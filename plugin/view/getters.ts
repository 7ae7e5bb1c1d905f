// Vue and Svelte compute a value again when its data changes, before any render asks for it. Far from the template,
// nothing in the source says whether the value is shown, so its getter becomes a render once a render has run it.
//
//   computed(() => a.b)  →  computed(_getter(() => _read(a, _views, 1).b, _views, 0))
import type * as t from "@babel/types";
import { mapChildren } from "../coverage/children.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import { isFunction, nameOfKey, unwrap } from "../syntax.js";
import { addHoleSite } from "./holes.js";
import { atSite } from "./sites.js";
import { branchesOf, resultsOf } from "./syntax.js";

const isKeyed = (node: t.Node, key: RegExp): node is t.ObjectMember =>
  (node.type === "ObjectProperty" || node.type === "ObjectMethod") && key.test(nameOfKey(node.key) ?? "");

const valueOf = (member: t.ObjectMember): t.Node =>
  member.type === "ObjectMethod" ? member : unwrap(member.value);

/** The members of an object literal that is under such a key in `options`. */
export function membersUnder(options: t.Node, key: RegExp): t.ObjectMember[] {
  const literal = unwrap(options);
  const groups =
    literal.type === "ObjectExpression" ? literal.properties.filter((each) => isKeyed(each, key)) : [];
  return groups
    .map(valueOf)
    .flatMap((group) => (group.type === "ObjectExpression" ? group.properties : []))
    .filter((member) => member.type !== "SpreadElement");
}

/** Given a function, a member whose value is one, or `{ get, set }`. One that waits is a loader. */
export function getterIn(given: t.Node | undefined): t.Function | undefined {
  const node = given && (isKeyed(given, /^/) ? valueOf(given) : unwrap(given));
  if (node?.type === "ObjectExpression")
    return getterIn(node.properties.find((each) => isKeyed(each, /^get$/)));
  return node && isFunction(node) && !node.async && !node.generator ? node : undefined;
}

/** Of `computed`, `$derived.by` and a `derived` store. A store's function that is given `set` may load. */
export function getterOf({ callee, arguments: args }: t.CallExpression): t.Function | undefined {
  const isBy = callee.type === "MemberExpression" && nameOf(callee.property) === "by";
  if (isBy ? nameOf(callee.object) === "$derived" : nameOf(callee) === "computed") return getterIn(args[0]);
  const getter = nameOf(callee) === "derived" ? getterIn(args[1]) : undefined;
  return getter && getter.params.length < 2 ? getter : undefined;
}

const nameOf = (node: t.Node): string => (node.type === "Identifier" ? node.name : "");

/** Call it before the call is rewritten, and what it returns afterwards. */
export function planGetters(rewriter: Rewriter, call: t.CallExpression): (() => void) | undefined {
  const { t, facts, views } = rewriter;
  const takesOptions = /^(define(Store|Component)|createStore)$/.test(nameOf(call.callee));
  const found = takesOptions
    ? call.arguments.flatMap((options) => membersUnder(options, /^(getters|computed)$/).map(getterIn))
    : [getterOf(call)];
  const getters = found.filter((getter) => !!getter).filter(({ body }) => !views.embedded.has(unwrap(body)));
  // A function of the application's own may have any of those names.
  if (getters.length === 0 || (facts.variableOf(call.callee)?.kind ?? "import") !== "import")
    return undefined;

  const sites = new Map<t.Node, number>();
  for (const getter of getters) {
    // The author's own fallback is not to be replaced.
    const hasFallback = resultsOf(t, getter).some((result) => branchesOf(unwrap(result)));
    sites.set(getter, addHoleSite(rewriter, getter, hasFallback ? "prop" : "derived", {}));
  }
  const wrap = (node: t.Node): t.Node => {
    const site = sites.get(node);
    if (site === undefined) return isFunction(node) ? node : (mapChildren(t, node, wrap), node);
    if (node.type !== "ObjectMethod") return atSite(rewriter, "getter", node, site, node);
    const method = Object.assign(t.functionExpression(null, node.params, node.body), { loc: node.loc });
    return t.objectProperty(node.key, atSite(rewriter, "getter", method, site, node), node.computed);
  };
  return () => void wrap(call);
}
