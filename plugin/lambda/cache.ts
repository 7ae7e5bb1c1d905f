import { compile } from "./compile.js";
import type { Compiled, Definition } from "./compile.js";

const MOST_ENTRIES = 512;
const LONGEST_BODY = 2000;

const recent = new Map<string, Compiled>();

/** A population breeds the same programs again and again. Only code is shared: each lambda has its own repairs. */
export function compileCached(definition: Definition): Compiled {
  const { parameters, contextNames, scopeNames, body, mode } = definition;
  if (body.length > LONGEST_BODY) return compile(definition);
  const key = `${mode} ${parameters.join()} ${contextNames.join()} ${scopeNames.join()} ${body}`;
  let compiled = recent.get(key);
  if (!compiled) {
    if (recent.size >= MOST_ENTRIES) recent.clear();
    recent.set(key, (compiled = compile(definition)));
  }
  return compiled;
}
