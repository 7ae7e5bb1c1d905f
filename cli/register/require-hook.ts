import Module from "node:module";
import { addHook } from "pirates";
import { MENTIONS_DIRECTIVE } from "../../plugin/directives.js";
import { firstSuccess } from "../first-success.js";
import { compile, isModule } from "./compile.js";
import { COMPILED_ENDINGS, isOwnEntry, isTypeScript, isUserFile, typeScriptSpellings } from "./files.js";

type Resolve = (
  request: string,
  parent: { filename?: string | null } | undefined,
  ...rest: unknown[]
) => string;

export function hookRequire(): void {
  addHook(compileIfNeeded, { exts: COMPILED_ENDINGS, matcher: isUserFile });
  // Node 20 has no public hook for how `require` resolves.
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, parent, ...rest) => {
    if (isOwnEntry(request)) return resolve(request, module, false);
    const spellings = [request, ...typeScriptSpellings(request, parent?.filename ?? "")];
    return firstSuccess(spellings, (spelling) => resolve(spelling, parent, ...rest));
  };
}

function compileIfNeeded(source: string, filename: string): string {
  const isNeeded =
    isTypeScript(filename) || MENTIONS_DIRECTIVE.test(source) || importsOthers(source, filename);
  return isNeeded ? compile(source, filename, "commonjs") : source;
}

/** Node would load what a required ES module imports past both hooks, and so leave it unprotected. */
function importsOthers(source: string, filename: string): boolean {
  return /\b(from|import)\s*["'](?!node:)/.test(source) && isModule(source, filename);
}
