// The hook that resolves an `import`.
import type { ResolveFnOutput, ResolveHookContext } from "node:module";
import { pathToFileURL } from "node:url";
import { isForOtherLoader, isOwnEntry, isTypeScript, ownUrlOf, pathOf } from "./files.js";
import type { Hook } from "./hook.js";
import { sourceOfBuild, typeScriptSpelling } from "./resolution.js";

let entryPoint: string | undefined;

export const isEntryPoint = (url: string): boolean => url === entryPoint;

export const resolveImport: Hook<ResolveHookContext, ResolveFnOutput> = function* (specifier, context) {
  if (isOwnEntry(specifier)) return { url: ownUrlOf(specifier), shortCircuit: true };
  let resolved: ResolveFnOutput | undefined;
  try {
    const spelling = redirect(specifier, context);
    resolved = yield [spelling, context];
    // tsx looks for the author's own spelling among the importer's imports, to learn which names it wants.
    if (spelling !== specifier && isForOtherLoader(pathOf(resolved.url), resolved.format))
      resolved = yield [specifier, context];
  } catch (error) {
    resolved ??= yield [sourceOfMissing(error, context), context];
  }
  return amended(resolved, specifier, context);
};

function redirect(specifier: string, { parentURL }: ResolveHookContext): string {
  const importer = pathOf(parentURL);
  const [, name, suffix] = /^([^?#]*)(.*)/s.exec(specifier)!;
  if (!isTypeScript(importer)) return specifier;
  if (!/^(\.\.?(\/|$)|\/|file:)/.test(name)) return specifier;
  const file = typeScriptSpelling(pathOf(new URL(name, parentURL).href), importer);
  return file ? pathToFileURL(file).href + suffix : specifier;
}

/** An entry point, or an import that a package.json maps, may name a file that was never built. */
function sourceOfMissing(error: unknown, { parentURL }: ResolveHookContext): string {
  const source = sourceOfBuild(pathOf((error as { url?: string } | undefined)?.url));
  if (!source || (parentURL && !isTypeScript(pathOf(parentURL)))) throw error;
  return pathToFileURL(source).href;
}

function amended(resolved: ResolveFnOutput, specifier: string, context: ResolveHookContext): ResolveFnOutput {
  if (!context.parentURL) entryPoint ??= resolved.url;
  if (!isTypeScript(pathOf(context.parentURL))) return resolved;
  const file = pathOf(resolved.url);
  const source = specifier.startsWith("#") && sourceOfBuild(file);
  if (source) return { url: pathToFileURL(source).href };
  if (!file.endsWith(".json")) return resolved;
  // TypeScript imports JSON with no attribute.
  const attributes = "importAttributes" in context ? "importAttributes" : "importAssertions";
  return { ...resolved, [attributes]: { type: "json", ...context[attributes as "importAttributes"] } };
}
