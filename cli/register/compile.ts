import type { Format } from "./files.js";
import { isTypeScript } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import { mayBeMarked, setup, share, sourcesToShare, takeTree } from "./sources.js";
import type { Source } from "./sources.js";

// Like the parser, it is loaded only on a thread that needs it.
const generator = () => module.require("./generate.js") as typeof import("./generate.js");

let listener: ((source: Source) => void) | undefined;

/** Hears of each file that this thread compiles. */
export function onCompiled(given: typeof listener): void {
  listener = given;
}

/** Code that Node can run. */
export const compile = (source: Source, format: Format): string =>
  cached(source, source.compiled, format, () => generator().generate(source, takeTree(source), format));

/** Code for another loader to finish. */
export const compileMarkedOnly = (source: Source, format: Format): string =>
  mayBeMarked(source.text)
    ? cached(source, source.markedOnly, format, () => generator().generateMarkedOnly(source, setup, format))
    : source.text;

function cached(source: Source, codes: Source["compiled"], format: Format, generate: () => string): string {
  if (codes[format] === undefined) {
    codes[format] = generate();
    share(source);
    listener?.(source);
  }
  return codes[format];
}

/** Finishes the files that this thread has parsed, before the other one comes to load them. */
export function compileAhead(): void {
  for (const source of sourcesToShare()) {
    try {
      if (isTypeScript(source.file)) compile(source, formatOfTypeScript(source));
    } catch {
      // Its error is raised when the program comes to load it.
    }
  }
}
