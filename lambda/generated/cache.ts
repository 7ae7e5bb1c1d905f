// A population breeds the same programs again and again. Only code is shared: each lambda has its own repairs.
import type { Definition } from "../../plugin/standalone.js";
import type { Body } from "../parse.js";
import { compile } from "./compile.js";
import type { Compiled } from "./compile.js";

const MOST_ENTRIES = 512;
const LONGEST_BODY = 2000;

const recent = new Map<string, Compiled>();

const cacheKeyOf = ({ mode, wide, parameters, names, contextCount, body }: Definition): string =>
  `${mode} ${wide} ${parameters} ${names} ${contextCount} ${body}`;

export function cachedCode(definition: Definition): Compiled | undefined {
  return recent.size > 0 ? recent.get(cacheKeyOf(definition)) : undefined;
}

export function compileCached(definition: Definition, parsed: Body | undefined): Compiled {
  const compiled = compile(definition, { parsed });
  if (definition.body.length > LONGEST_BODY) return compiled;
  if (recent.size >= MOST_ENTRIES) recent.clear();
  recent.set(cacheKeyOf(definition), compiled);
  return compiled;
}
