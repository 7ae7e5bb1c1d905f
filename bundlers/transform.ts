// What every entry does with a file. Babel is not even loaded until one has marked code.
/* eslint-disable @typescript-eslint/no-require-imports */
import { MAY_HAVE_LOST_DIRECTIVES, MENTIONS_DIRECTIVE } from "../plugin/setup.js";
import type * as Astro from "./astro.js";
import type * as Scripts from "./compile.js";
import type * as Components from "./components/compile.js";
import { ASTRO, COMPONENT, createFileFilter, RUNE_MODULE, textOf } from "./files.js";
import type { Options } from "./options.js";

/** Returns nothing for a file that stays as it is. */
export type Transform = (input: Omit<Astro.AstroInput, "root">) => Scripts.Output | undefined;

const WORTH_A_LOOK = new RegExp(`${MENTIONS_DIRECTIVE.source}|${MAY_HAVE_LOST_DIRECTIVES.source}`, "i");

/** What a file's text must hold to be worth parsing, if anything. Bundlers that can will test it natively. */
export const textFilter = ({ all }: Options): RegExp | undefined => (all ? undefined : WORTH_A_LOOK);

export function createTransform({ include, exclude, ...options }: Options, root: string): Transform {
  const isWanted = createFileFilter({ include, exclude }, root);
  return (input) => {
    if (!(options.all || isMarked(input)) || !isWanted(input.file)) return undefined;
    return compilerOf(input.file)({ ...input, root }, options);
  };
}

/** The plugin also has to see a file whose directive an earlier tool has dropped, to warn of it. */
const isMarked = ({ source, file }: { source: string; file: string }): boolean =>
  MENTIONS_DIRECTIVE.test(source) ||
  (MAY_HAVE_LOST_DIRECTIVES.test(source) && MENTIONS_DIRECTIVE.test(textOf(file) ?? ""));

function compilerOf(file: string): typeof Components.compileComponent {
  const components = (): typeof Components => require("./components/compile.js");
  if (COMPONENT.test(file)) return components().compileComponent;
  if (ASTRO.test(file)) return (require("./astro.js") as typeof Astro).compileAstro;
  if (RUNE_MODULE.test(file)) return components().compileRuneModule;
  return (require("./compile.js") as typeof Scripts).compileScript;
}
