import type { Format } from "./files.js";
import { isTypeScript } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import { share, sourcesToShare, takeTree } from "./sources.js";
import type { Source } from "./sources.js";

export function compile(source: Source, format: Format): string {
  if (source.compiled[format] === undefined) {
    // Like the parser, it is loaded only on a thread that needs it.
    const { generate } = module.require("./generate.js") as typeof import("./generate.js");
    source.compiled[format] = generate(source, takeTree(source), format);
    share(source);
  }
  return source.compiled[format];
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
