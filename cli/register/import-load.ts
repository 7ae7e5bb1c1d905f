// The hook that loads an `import`. CommonJS files are handed on to the require hook.
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { uncompiledDirective } from "../../plugin/setup.js";
import { compile, compileAhead, compileMarkedOnly } from "./compile.js";
import { facadeOf } from "./facade.js";
import { registerHooks } from "./features.js";
import { hasForeignExtension, isForOtherLoader, isUserFile, pathOf } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import type { Hook } from "./hook.js";
import { isEntryPoint } from "./import-resolve.js";
import { needsLoader } from "./module-outline.js";
import { offer } from "./other-loader.js";
import { mayBeMarked, outlineOf, sourceOf } from "./sources.js";
import type { Source } from "./sources.js";
import { warnIfMarked } from "./uncompiled.js";

/** Node's own hook, the last, reads no file if the context has a `source`. */
type Context = LoadHookContext & { source?: string };

export const loadImport: Hook<Context, LoadFnOutput> = function* (url, context) {
  const file = pathOf(url);
  if (!isUserFile(file)) return leftAlone(file, yield [url, context]);
  const isCommonJs = context.format === "commonjs";
  if (isCommonJs) offerIfMarked(file);
  if (isCommonJs || !hasForeignExtension(file)) return compiledIf(mayBeMarked, file, yield [url, context]);

  const source = sourceOf(file);
  const hasOtherLoader = isForOtherLoader(file, context.format);
  if (!hasOtherLoader && formatOfTypeScript(source) === "commonjs") return loadCommonJs(source, url);
  const leavesWork = hasOtherLoader || outlineOf(source).foreignSyntax !== undefined;
  const code = (leavesWork ? compileMarkedOnly : compile)(source, "module");
  const loaded = yield [url, { ...context, format: "module", source: code }];
  // A later hook may have read the file for itself.
  if (textOf(loaded) !== code) return compiledIf((text) => !!uncompiledDirective(text, file), file, loaded);
  return hasOtherLoader ? loaded : { ...loaded, source: compile(source, "module") };
};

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
  if (file && /^(module|commonjs)/.test(loaded.format ?? "")) warnIfMarked(file, textOf(loaded));
  return loaded;
}

const textOf = ({ source }: LoadFnOutput): string =>
  typeof source === "string" ? source : new TextDecoder().decode(source ?? undefined);
