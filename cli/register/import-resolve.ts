// The steps of the hook that resolves an `import`.
import type { ResolveFnOutput, ResolveHookContext } from "node:module";
import { pathToFileURL } from "node:url";
import { isOwnEntry, isTypeScript, ownUrlOf, pathOf } from "./files.js";
import { sourceOfBuild, typeScriptSpelling } from "./resolution.js";

let entryPoint: string | undefined;

export const isEntryPoint = (url: string): boolean => url === entryPoint;

export const ownResolution = (specifier: string): ResolveFnOutput | undefined =>
  isOwnEntry(specifier) ? { url: ownUrlOf(specifier), shortCircuit: true } : undefined;

export function redirect(specifier: string, { parentURL }: ResolveHookContext): string {
  const importer = pathOf(parentURL);
  const [, name, suffix] = /^([^?#]*)(.*)/s.exec(specifier)!;
  if (!isTypeScript(importer)) return specifier;
  if (!/^(\.\.?(\/|$)|\/|file:)/.test(name)) return specifier;
  const file = typeScriptSpelling(pathOf(new URL(name, parentURL).href), importer);
  return file ? pathToFileURL(file).href + suffix : specifier;
}

/** An entry point, or an import that a package.json maps, may name a file that was never built. */
export function sourceOfMissing(error: unknown, { parentURL }: ResolveHookContext): string {
  const source = sourceOfBuild(pathOf((error as { url?: string } | undefined)?.url));
  if (!source || (parentURL && !isTypeScript(pathOf(parentURL)))) throw error;
  return pathToFileURL(source).href;
}

export function amended(
  resolved: ResolveFnOutput,
  specifier: string,
  context: ResolveHookContext,
): ResolveFnOutput {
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
