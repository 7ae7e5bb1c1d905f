// The steps of the hook that loads an `import`. CommonJS files are handed on to the require hook.
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { uncompiledDirective } from "../../plugin/setup.js";
import { compile, compileAhead, compileMarkedOnly } from "./compile.js";
import { facadeOf } from "./facade.js";
import { registerHooks } from "./features.js";
import { hasForeignExtension, isUserFile, pathOf } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import { isEntryPoint } from "./import-resolve.js";
import { needsLoader } from "./module-outline.js";
import { offer } from "./other-loader.js";
import { mayBeMarked, outlineOf, sourceOf } from "./sources.js";
import type { Source } from "./sources.js";
import { warnIfMarked } from "./uncompiled.js";

/** Asks for the next hook. Node's own, the last, reads no file if the context has a `source`. */
interface HandOn {
  readonly context: LoadHookContext & { source?: string };
  finish(loaded: LoadFnOutput): LoadFnOutput;
}

export function planLoad(url: string, context: LoadHookContext): LoadFnOutput | HandOn {
  const file = pathOf(url);
  if (!isUserFile(file)) return { context, finish: (loaded) => leftAlone(file, loaded) };
  if (context.format === "commonjs") offerIfMarked(file);
  if (context.format === "commonjs" || !hasForeignExtension(file)) {
    return { context, finish: (loaded) => compiledIf(mayBeMarked, file, loaded) };
  }
  const source = sourceOf(file);
  // Node itself never gives such a file a plain format.
  const hasOtherLoader = context.format === "module";
  if (!hasOtherLoader && formatOfTypeScript(source) === "commonjs") return loadCommonJs(source, url);
  const leavesWork = hasOtherLoader || outlineOf(source).foreignSyntax !== undefined;
  const code = (leavesWork ? compileMarkedOnly : compile)(source, "module");
  const finish = (loaded: LoadFnOutput): LoadFnOutput => {
    // A later hook may have read the file for itself.
    if (textOf(loaded) !== code) return compiledIf((text) => !!uncompiledDirective(text, file), file, loaded);
    return hasOtherLoader ? loaded : { ...loaded, source: compile(source, "module") };
  };
  return { context: { ...context, format: "module", source: code }, finish };
}

function loadCommonJs(source: Source, url: string): LoadFnOutput {
  compileAhead();
  // Behind a facade, the entry point would not be `require.main`.
  if (isEntryPoint(url)) return { format: "commonjs", shortCircuit: true };
  return { format: "module", source: facadeOf(source), shortCircuit: true };
}

/** For the names that a CommonJS file exports, another loader may compile it here, past the require hook. */
function offerIfMarked(file: string): void {
  if (!needsLoader(file) || !mayBeMarked(sourceOf(file).text)) return;
  const { withdraw } = offer(file, compileMarkedOnly(sourceOf(file), "commonjs"));
  // On the program's thread that loader is done at once. On their own, nobody else reads the file.
  if (registerHooks) queueMicrotask(withdraw);
}

function compiledIf(isWanted: (text: string) => boolean, file: string, loaded: LoadFnOutput): LoadFnOutput {
  if (loaded.format !== "module") return loaded;
  const text = textOf(loaded);
  return isWanted(text) ? { ...loaded, source: compile(sourceOf(file, text), "module") } : loaded;
}

function leftAlone(file: string, loaded: LoadFnOutput): LoadFnOutput {
  if (file && loaded.format === "module") warnIfMarked(file, textOf(loaded));
  return loaded;
}

const textOf = ({ source }: LoadFnOutput): string =>
  typeof source === "string" ? source : new TextDecoder().decode(source ?? undefined);
