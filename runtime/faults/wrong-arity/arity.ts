import type { Arity } from "../../model/public.js";
import type { Method } from "../../support/reflection.js";

const ANY_NUMBER: Arity = { min: 0, max: Infinity };
const inferred = new WeakMap<Method, Arity>();

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
// Names and destructuring only. Whatever else a parameter list holds, its surplus arguments are kept.
const PLAIN_PARAMETERS = /^[\w$\s*#]*(=>|\([\w$\s,:{}[\]]*\))/;
// An engine that keeps no text prints a body of `[native code]`, or as Hermes does, `[bytecode]`.
const MAY_READ_ANY_ARGUMENT = /\b(arguments|eval)\b|\[native code\]|{\s*\[[a-z ]+code\]\s*}\s*$/;

export function inferredArity(method: Method): Arity {
  let arity = inferred.get(method);
  if (!arity) inferred.set(method, (arity = infer(method)));
  return arity;
}

function infer(method: Method): Arity {
  const min = Object.getOwnPropertyDescriptor(method, "length")?.value;
  if (!Number.isInteger(min)) return ANY_NUMBER;
  const source = Function.prototype.toString.call(method);
  const isPlain = !MAY_READ_ANY_ARGUMENT.test(source) && PLAIN_PARAMETERS.test(source.replace(COMMENT, ""));
  return { min, max: isPlain ? min : Infinity };
}
