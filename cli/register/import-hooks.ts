// Node runs these on a thread of their own. CommonJS files are handed on to the require hook.
import fs from "node:fs/promises";
import type { LoadFnOutput, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MENTIONS_DIRECTIVE } from "../../plugin/directives.js";
import { compile, formatOfTypeScript } from "./compile.js";
import { facadeOf } from "./facade.js";
import { isOwnEntry, isTypeScript, isUserFile, typeScriptSpellings } from "./files.js";

const entryPoints = new Set<string>();

const pathOf = (url: string | undefined): string => (url?.startsWith("file:") ? fileURLToPath(url) : "");

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (isOwnEntry(specifier))
    return { url: pathToFileURL(require.resolve(specifier)).href, shortCircuit: true };
  const { parentURL } = context;
  let firstError: unknown;
  for (const spelling of [specifier, ...typeScriptSpellings(specifier, pathOf(parentURL))]) {
    try {
      const resolved = await nextResolve(spelling, context);
      if (!parentURL) entryPoints.add(resolved.url);
      return resolved;
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const filename = pathOf(url);
  if (!isUserFile(filename)) return nextLoad(url, context);
  if (isTypeScript(filename)) return { ...(await loadTypeScript(url, filename)), shortCircuit: true };
  const loaded = await nextLoad(url, context);
  if (loaded.format !== "module") return loaded;
  const source = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  return MENTIONS_DIRECTIVE.test(source)
    ? { ...loaded, source: compile(source, filename, "module") }
    : loaded;
};

async function loadTypeScript(url: string, filename: string): Promise<LoadFnOutput> {
  const source = await fs.readFile(filename, "utf8");
  const format = formatOfTypeScript(source, filename);
  if (format === "module") return { format, source: compile(source, filename, format) };
  // Behind a facade, the entry point would not be `require.main`.
  if (entryPoints.has(url)) return { format };
  return { format: "module", source: facadeOf(filename, compile(source, filename, format)) };
}
