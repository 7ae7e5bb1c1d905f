// `CallSite.call` as code, for one site and its present shortcut. The test stays in the body and only the guarded
// call is a function, since an engine inlines only so many bytes.
import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type { CallNames } from "../../plugin/standalone.js";
import { call, gate } from "../../runtime/helpers.js";
import { currentRevision } from "../../runtime/tooling/replay.js";
import type { Factory } from "../generated/compile.js";
import type { CallShortcut } from "../shortcuts/call-shortcut.js";
import type { CallSite } from "../shortcuts/call-site.js";
import { isSuspect } from "../shortcuts/result-site.js";
import { evaluate } from "./private-code.js";

/** The code reads what it needs from its `element`, which `elementsOf` makes. */
export function buildCall({ shortcuts: [shortcut], isMember }: CallSite, names: CallNames): t.Expression {
  const { element, callee, receiver = "void 0", args } = names;
  const longWay = `${element}.site.call(${callee}, ${receiver}, [${args}])`;
  if (!shortcut) {
    const test = isMember
      ? `${element}.gate.admits(${callee}, ${receiver})`
      : `typeof ${callee} === "function"`;
    return parseExpression(`${test} ? ${element}.invoke(${[callee, receiver, ...args]}) : ${longWay}`);
  }
  const { faults, result } = shortcut;
  const take =
    faults > 0
      ? `${element}.host.faults += ${faults}, ${element}.shortcut.takenIn = ${element}.host.calls, `
      : "";
  const value = result ? `${element}.shortcut.result.value` : `${element}.invoke(${args})`;
  return parseExpression(`${testsOf(shortcut, names).join(" && ")} ? (${take}${value}) : ${longWay}`);
}

/** The receiver is `Math`, or else a name that nothing assigns, which needs no test. */
function testsOf(shortcut: CallShortcut, { element, callee, receiver }: CallNames): string[] {
  const { method, isOrdinary, ownKeys } = shortcut;
  return [
    `${element}.host.fastAt === ${element}.currentRevision()`,
    `${callee} === ${element}.callee`,
    receiver === "Math" && `Math === ${element}.shortcut.receiver`,
    method !== undefined && `${receiver}[${JSON.stringify(method)}] === ${element}.target`,
    isOrdinary && `${element}.gate.admits(${element}.invoke, ${receiver})`,
    ownKeys !== undefined && `${element}.shortcut.hasSameKeys()`,
  ].filter((test) => test !== false);
}

export function elementsOf(sites: readonly CallSite[]): object[] {
  const makers = evaluate<Factory[]>({ call, isSuspect }, `[${sites.map(writeInvoke)}]`);
  return sites.map((site, index) => {
    const [shortcut] = site.shortcuts;
    const { callee, receiver, target, method, inputs = [] } = shortcut ?? {};
    const invoke = makers[index](site, target, receiver, method, ...inputs.map((input) => input?.value));
    return { host: site.host, currentRevision, gate, site, shortcut, callee, target, invoke };
  });
}

function writeInvoke({ site, shortcuts: [shortcut] }: CallSite): string {
  const args = Array.from({ length: site.given }, (_, index) => `a${index}`);
  const constants = shortcut?.inputs?.map((_, index) => `c${index}`) ?? [];
  const passed = shortcut?.inputs?.map((input, index) => (input ? constants : args)[index]) ?? args;
  const value = `call(${["target", "receiver", ...passed]})`;
  const work = shortcut?.checksResult
    ? `const value = ${value}; return isSuspect(value) ? site.replaceResult(value, [${args}], method) : value;`
    : `return ${value};`;
  const outer = ["site", "target", "receiver", "method", ...constants];
  return `(${outer}) => (${shortcut ? args : ["target", "receiver", ...args]}) => {
    try { ${work} } catch (error) { return site.recover(error); }
  }`;
}
