// What every entry does with a file. Babel is not even loaded until one has marked code.
import { MENTIONS_DIRECTIVE } from "../plugin/directives.js";
import type * as Compiler from "./compile.js";
import { createFileFilter } from "./files.js";
import type { Options } from "./options.js";

/** Returns nothing for a file that stays as it is. */
export type Transform = (input: Omit<Compiler.Input, "root">) => Compiler.Output | undefined;

/** What a file's text must hold to be worth parsing, if anything. Bundlers that can will test it natively. */
export const textFilter = ({ all }: Options): RegExp | undefined => (all ? undefined : MENTIONS_DIRECTIVE);

export function createTransform({ include, exclude, ...options }: Options, root: string): Transform {
  const isWanted = createFileFilter({ include, exclude }, root);
  const marks = textFilter(options);
  return (input) => {
    if (marks?.test(input.source) === false || !isWanted(input.file)) return undefined;
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { compile }: typeof Compiler = require("./compile.js");
    return compile({ ...input, root }, options);
  };
}
