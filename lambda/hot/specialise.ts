// The third tier: generated code that is one hot lambda's alone, with its shortcuts written in. Only here can an
// engine inline a bound method as it would in plain code. Whatever a shortcut does not cover goes to its site.
import type { GeneratedCode, Instance } from "../generated/code.js";
import { compile } from "../generated/compile.js";
import type { LambdaHost } from "../host.js";
import { buildCall, elementsOf } from "./calls.js";
import { operateOf } from "./operations.js";
import { privateFunction } from "./private-code.js";

export function specialise(host: LambdaHost, code: GeneratedCode): Instance {
  const { callSites, operations } = code;
  const compiled = compile(host.definition, {
    buildCall: (number, names) => buildCall(callSites[number], names),
    makeFunction: privateFunction,
  });
  return code.instantiate(compiled, elementsOf(callSites), operateOf(host, operations));
}
