// What every entry does with a file. Babel is not even loaded until one has marked code.
/* eslint-disable @typescript-eslint/no-require-imports */
import { MENTIONS_DIRECTIVE } from "../plugin/setup.js";
import type * as Astro from "./astro.js";
import type * as Scripts from "./compile.js";
import type * as Components from "./components/compile.js";
import { ASTRO, COMPONENT, createFileFilter, RUNE_MODULE } from "./files.js";
import type { Options } from "./options.js";

/** Returns nothing for a file that stays as it is. */
export type Transform = (input: Omit<Astro.AstroInput, "root">) => Scripts.Output | undefined;

/** What a file's text must hold to be worth parsing, if anything. Bundlers that can will test it natively. */
export const textFilter = ({ all }: Options): RegExp | undefined => (all ? undefined : MENTIONS_DIRECTIVE);

export function createTransform({ include, exclude, ...options }: Options, root: string): Transform {
  const isWanted = createFileFilter({ include, exclude }, root);
  const marks = textFilter(options);
  return (input) => {
    if (marks?.test(input.source) === false || !isWanted(input.file)) return undefined;
    return compilerOf(input.file)({ ...input, root }, options);
  };
}

function compilerOf(file: string): typeof Components.compileComponent {
  const components = (): typeof Components => require("./components/compile.js");
  if (COMPONENT.test(file)) return components().compileComponent;
  if (ASTRO.test(file)) return (require("./astro.js") as typeof Astro).compileAstro;
  if (RUNE_MODULE.test(file)) return components().compileRuneModule;
  return (require("./compile.js") as typeof Scripts).compileScript;
}
