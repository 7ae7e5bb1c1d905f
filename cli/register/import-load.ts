// The steps of the hook that loads an `import`. CommonJS files are handed on to the require hook.
import type { LoadFnOutput } from "node:module";
import { MENTIONS_DIRECTIVE } from "../../plugin/setup.js";
import { compile, compileAhead } from "./compile.js";
import { facadeOf } from "./facade.js";
import { isTypeScript, isUserFile, pathOf } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import { isEntryPoint } from "./import-resolve.js";
import { sourceOf } from "./sources.js";

export function loadTypeScript(url: string): LoadFnOutput | undefined {
  const file = pathOf(url);
  if (!isTypeScript(file) || !isUserFile(file)) return undefined;
  const source = sourceOf(file);
  if (formatOfTypeScript(source) === "module") {
    return { format: "module", source: compile(source, "module"), shortCircuit: true };
  }
  compileAhead();
  // Behind a facade, the entry point would not be `require.main`.
  if (isEntryPoint(url)) return { format: "commonjs", shortCircuit: true };
  return { format: "module", source: facadeOf(source), shortCircuit: true };
}

export function compiledIfMarked(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const file = pathOf(url);
  if (loaded.format !== "module" || !isUserFile(file)) return loaded;
  const text = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  if (!MENTIONS_DIRECTIVE.test(text)) return loaded;
  return { ...loaded, source: compile(sourceOf(file, text), "module") };
}
