// Node resolves. All that is added here is what `tsc` would have built, and the extensions that Node does not try.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { EXTENSIONS, isOwnEntry, isTypeScript, isUserFile } from "./files.js";

function isFile(name: string): boolean {
  try {
    return fs.statSync(name, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A part of the path is no folder, or may not be read.
    return false;
  }
}

/** The TypeScript file that `tsc` would build `file` from, if there is one. */
export function sourceOfBuild(file: string): string | undefined {
  const source = file.replace(/(?<=\.[cm]?)js$/, "ts");
  return source !== file && isUserFile(source) && isFile(source) ? source : undefined;
}

/** The file that a path in a TypeScript file stands for: `a.ts` for `a.js` or `a`, and its index for a folder. */
export function typeScriptSpelling(target: string, importer: string): string | undefined {
  if (!isTypeScript(importer) || !isUserFile(importer)) return undefined;
  const withEndings = (stem: string): string[] =>
    [".ts", ".js", ".tsx", ".jsx", ".json"].map((ending) => stem + ending);
  const files = target.endsWith(path.sep) ? [] : [sourceOfBuild(target) ?? target, ...withEndings(target)];
  const indexes = namesMain(target) ? [] : withEndings(path.join(target, "index"));
  return [...files, ...indexes].find(isFile);
}

function namesMain(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  return isFile(manifest) && /"main"\s*:/.test(fs.readFileSync(manifest, "utf8"));
}

/** `importer` is missing for an entry point. */
export function resolveRequest(
  request: string,
  importer: string | undefined,
  byNode: (request: string) => string,
): string {
  if (importer && (/^\.\.?([/\\]|$)/.test(request) || path.isAbsolute(request))) {
    const isFolder = /(^|[/\\])\.{0,2}$/.test(request);
    const target = path.resolve(path.dirname(importer), request) + (isFolder ? path.sep : "");
    const spelling = typeScriptSpelling(target, importer);
    if (spelling) return byNode(spelling);
  }
  try {
    const file = byNode(request);
    return (request.startsWith("#") && isTypeScript(importer ?? "") && sourceOfBuild(file)) || file;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "MODULE_NOT_FOUND") throw error;
    const missing = /'(.+)'/.exec(message)?.[1] ?? "";
    const source = importer === undefined || isTypeScript(importer) ? sourceOfBuild(missing) : undefined;
    try {
      return withAllExtensions(() => byNode(source ?? request));
    } catch {
      throw error;
    }
  }
}

/** `require` tries the extensions that are enumerable. */
function withAllExtensions(resolve: () => string): string {
  const hidden = EXTENSIONS.filter(
    (extension) => Object.getOwnPropertyDescriptor(require.extensions, extension)?.enumerable === false,
  );
  const show = (enumerable: boolean): void =>
    hidden.forEach((extension) => Object.defineProperty(require.extensions, extension, { enumerable }));
  show(true);
  try {
    return resolve();
  } finally {
    show(false);
  }
}

export interface Target {
  /** Missing for a built-in, for our own entries, and for what `require` cannot find. */
  readonly file?: string;
  /** Whether only `import` can reach it. */
  readonly isImportOnly?: boolean;
}

const NOT_FOR_REQUIRE = ["ERR_PACKAGE_PATH_NOT_EXPORTED", "ERR_PACKAGE_IMPORT_NOT_DEFINED"];

/** Where an import declaration would lead as a call of `require`. */
export function targetOf(specifier: string, importer: string): Target {
  if (Module.isBuiltin(specifier) || isOwnEntry(specifier)) return {};
  try {
    return { file: resolveRequest(specifier, importer, Module.createRequire(importer).resolve) };
  } catch (error) {
    const isUrl = /^(file|data):|^\..*[?#%]/.test(specifier);
    return { isImportOnly: isUrl || NOT_FOR_REQUIRE.includes((error as NodeJS.ErrnoException).code!) };
  }
}
