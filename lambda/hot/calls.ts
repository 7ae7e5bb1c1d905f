// `CallSite.call` as code, for one site and its present shortcut. The test stays in the body and only the guarded
// call is a function, since an engine inlines only so many bytes.
import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import * as helpers from "../../runtime/helpers.js";
import { fitted, revision } from "../../runtime/tooling/host.js";
import type { CallNames } from "../generated/calls.js";
import type { Factory } from "../generated/compile.js";
import type { CallShortcut } from "../shortcuts/call-shortcut.js";
import type { CallSite } from "../shortcuts/call-site.js";
import { evaluate } from "./private-code.js";

/** The code reads what it needs from `own`, which `constantsOf` makes. */
export function buildCall({ shortcuts: [shortcut], isMember }: CallSite, names: CallNames): t.Expression {
  const { own, callee, receiver = "void 0", args } = names;
  const longWay = `${own}.site.call(${callee}, ${receiver}, [${args}])`;
  if (!shortcut) {
    const test = isMember ? `${own}.gate.admits(${callee}, ${receiver})` : `typeof ${callee} === "function"`;
    return parseExpression(`${test} ? ${own}.invoke(${[callee, receiver, ...args]}) : ${longWay}`);
  }
  const { faults, result } = shortcut;
  const take =
    faults > 0 ? `${own}.host.faults += ${faults}, ${own}.shortcut.takenIn = ${own}.host.calls, ` : "";
  const value = result ? `${own}.shortcut.result.value` : `${own}.invoke(${args})`;
  return parseExpression(`${testsOf(shortcut, names).join(" && ")} ? (${take}${value}) : ${longWay}`);
}

/** The receiver is `Math`, or else a name that nothing assigns, which needs no test. */
function testsOf(shortcut: CallShortcut, { own, callee, receiver }: CallNames): string[] {
  const { boundTo, isOrdinary, keys } = shortcut;
  return [
    `${own}.host.openAt === ${own}.revision.number`,
    `${callee} === ${own}.callee`,
    receiver === "Math" && `Math === ${own}.shortcut.receiver`,
    boundTo !== undefined && `${receiver}[${JSON.stringify(boundTo)}] === ${own}.method`,
    isOrdinary && `${own}.gate.admits(${own}.invoke, ${receiver})`,
    keys !== undefined && `${own}.shortcut.hasSameKeys()`,
  ].filter((test) => test !== false);
}

export function constantsOf(sites: readonly CallSite[]): object[] {
  const { call, gate, notFinite } = helpers;
  const makers = evaluate<Factory[]>({ call, notFinite }, `[${sites.map(writeInvoke)}]`);
  return sites.map((site, index) => {
    const [shortcut] = site.shortcuts;
    const { callee, receiver, method, fit, boundTo } = shortcut ?? {};
    const invoke = makers[index](site, method, receiver, fit?.pad, boundTo);
    return { host: site.host, revision, gate, site, shortcut, callee, method, invoke };
  });
}

function writeInvoke({ site, shortcuts: [shortcut] }: CallSite): string {
  const args = Array.from({ length: site.given }, (_, index) => `a${index}`);
  const passed = shortcut?.fit ? fitted(args, { ...shortcut.fit, pad: "pad" }) : args;
  const value = `call(${["method", "receiver", ...passed]})`;
  const work = shortcut?.checksResult
    ? `const value = ${value}; return notFinite(value) ? site.makeFinite(value, [${args}], boundTo) : value;`
    : `return ${value};`;
  return `(site, method, receiver, pad, boundTo) => (${shortcut ? args : ["method", "receiver", ...args]}) => {
    try { ${work} } catch (error) { return site.recover(error); }
  }`;
}
