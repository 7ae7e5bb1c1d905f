// Calls that other tools recognise by their shape, and that would stop working in any other.
import type * as t from "@babel/types";
import type { Facts } from "../analysis/facts.js";
import { argumentCount, isMember, isNamed, literalKey, unwrap } from "../syntax.js";
import type { Call } from "../syntax.js";

const HOOK = /^use[A-Z0-9]/;
const PURE = /[#@]__PURE__/;

/** Calls that bundlers resolve at build time stay as written, arguments included. */
export function staysWhole(facts: Facts, call: Call): boolean {
  let root = unwrap(call.callee);
  while (isMember(root)) root = unwrap(root.object);
  if (root.type === "MetaProperty") return root.meta.name === "import";
  return root.type === "Import" || facts.isGlobal(root, "require") || facts.isGlobal(root, "module");
}

/** `chainStart` is the leftmost expression of the chain that the call is in. */
export function keepsCallee(facts: Facts, call: Call, chainStart: t.Node): boolean {
  // Minifiers drop an annotated call whose result is unused.
  if (call.leadingComments?.some(({ value }) => PURE.test(value))) return true;
  if (isNamed(chainStart, "jest") || isNamed(chainStart, "vi")) return true;
  const callee = unwrap(call.callee);
  if (callee.type === "Identifier") return isHook(callee.name);
  if (!isMember(callee)) return false;
  const name = literalKey(callee) ?? "";
  const object = unwrap(callee.object);
  // A namespace that is passed as a value keeps all its exports in the bundle.
  if (facts.variableOf(object)?.kind === "namespace") return true;
  if (facts.isGlobal(object, "Math") && isSoundMathCall(name, call)) return true;
  if (isHook(name) || (name === "use" && isNamed(object, "React"))) return true;
  // Node finds the named exports of a CommonJS module this way.
  return name === "defineProperty" && isExports(facts, call.arguments[0]);
}

/** Jest lets a `jest.mock` factory use outer variables only if their names start with `mock`. */
export function mocksModules(source: string): boolean {
  return /\bjest\s*\.\s*mock\b|@jest\/globals/.test(source);
}

const isHook = (name: string): boolean => HOOK.test(name);

/** Such a call cannot fault, and minifiers know that it has no effect. */
function isSoundMathCall(name: string, call: Call): boolean {
  const method: unknown = Object.getOwnPropertyDescriptor(Math, name)?.value;
  return typeof method === "function" && method.length === argumentCount(call);
}

function isExports(facts: Facts, node: t.Node | undefined): boolean {
  if (!node) return false;
  return facts.isGlobal(node, "exports") || (isMember(node) && facts.isGlobal(node.object, "module"));
}
