// The rewrites and Babel's generator are slow to load, and a lambda that runs as closures needs neither.
import type { Definition } from "../../plugin/standalone.js";
import { withinDepth } from "../parse.js";
import type * as Generator from "./generate.js";
import type { Compiled, CompileOptions, Factory } from "./generate.js";

export type { Compiled, Factory };

let generator: typeof Generator | undefined;

export function compile(definition: Definition, options: CompileOptions = {}): Compiled {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- See above.
  const { generateCode } = (generator ??= require("./generate.js") as typeof Generator);
  return withinDepth(() => generateCode(definition, options));
}
