// What `require` does that Node alone would not. Node 20 has no public hook for it, so every version uses this one.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { compile, compileAhead, compileMarkedOnly } from "./compile.js";
import { CAN_REQUIRE_MODULES } from "./features.js";
import type { Compilable } from "./features.js";
import {
  declaredFormat,
  EXTENSIONS,
  hasForeignExtension,
  isOwnEntry,
  isTypeScript,
  isUserFile,
} from "./files.js";
import type { Format } from "./files.js";
import { formatOfTypeScript, requiredFormatOf } from "./formats.js";
import { compilesAsCommonJs, moduleOutlineOf, needsLoader } from "./module-outline.js";
import { offer } from "./other-loader.js";
import type { Offer } from "./other-loader.js";
import { resolveRequest } from "./resolution.js";
import { mayBeMarked, outlineOf, sourceOf } from "./sources.js";
import { warnIfMarked } from "./uncompiled.js";

type Resolve = (
  request: string,
  parent: { filename?: string | null } | undefined,
  isMain?: boolean,
  options?: { paths?: string[] },
) => string;

const loadAsJavaScript = (loading: NodeJS.Module, file: string): unknown =>
  require.extensions[".js"](loading, file);

const hasOtherLoader = (): boolean =>
  EXTENSIONS.filter(hasForeignExtension).some(
    (extension) => require.extensions[extension] !== loadAsJavaScript,
  );

export function hookRequire(): void {
  hookResolution();
  // Hidden, so that `require` finds with no extension what it would have found without us.
  for (const extension of EXTENSIONS.filter((each) => !(each in require.extensions))) {
    Object.defineProperty(require.extensions, extension, {
      value: loadAsJavaScript,
      writable: true,
      configurable: true,
    });
  }
  // Around the loaders of the extensions, which a tool such as tsx replaces.
  const prototype = Module.prototype as unknown as { load(this: Compilable, file: string): void };
  const { load } = prototype;
  prototype.load = function (file) {
    const isLeftToOthers = hasOtherLoader() && isUserFile(file) && needsLoader(file);
    const offered = isLeftToOthers ? offer(file, compileMarkedOnly(sourceOf(file), "commonjs")) : undefined;
    if (!/\.(json|node)$/.test(file)) compileOnLoad(this, offered);
    try {
      load.call(this, file);
    } finally {
      offered?.withdraw();
    }
  };
}

function hookResolution(): void {
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const byNode = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, parent, isMain, options) => {
    if (isOwnEntry(request)) return byNode(request, module, false);
    const importer = parent ? (options?.paths ? "" : (parent.filename ?? "")) : undefined;
    return resolveRequest(request, importer, (spelling) => byNode(spelling, parent, isMain, options));
  };
}

/** Node reads the file and hands its text to `_compile`, by way of any other hook. */
function compileOnLoad(loading: Compilable, offered: Offer | undefined): void {
  const evaluate = loading._compile;
  loading._compile = (text, file, nodeFormat) => {
    loading._compile = evaluate;
    offered?.withdraw();
    if (!isUserFile(file)) warnIfMarked(file, text);
    const isFinished = !isUserFile(file) || (offered?.wasRead && compilesAsCommonJs(text));
    if (isFinished) return loading._compile(text, file, nodeFormat);
    const isEntry = loading.id === ".";
    if (isEntry && isModuleEntry(file, text)) return importEntry(loading, text, file);
    const { code = text, format = nodeFormat } = prepare(file, text);
    return loading._compile(code, file, format);
  };
}

function prepare(file: string, text: string): { code?: string; format?: Format } {
  const isRewritten = hasForeignExtension(file) || mayBeMarked(text);
  const imports = isRewritten ? undefined : moduleOutlineOf(file)?.imports;
  if (!isRewritten && !imports?.some(({ specifier }) => !specifier.startsWith("node:"))) return {};
  const source = sourceOf(file, text);
  const format = requiredFormatOf(source);
  if (format === "commonjs" && outlineOf(source).awaitsAtTopLevel && !/\.c[jt]s$/.test(file)) {
    // With Node's code, which tells a caller to try `import()`.
    const message = `require() cannot load ${file}, which awaits at its top level. Use import() instead.`;
    throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ASYNC_MODULE" });
  }
  const isUntouched = format === "module" && imports?.every(({ specifier }) => !isOwnEntry(specifier));
  return isUntouched ? {} : { code: compile(source, format), format };
}

function isModuleEntry(file: string, text: string): boolean {
  if (isTypeScript(file)) return formatOfTypeScript(sourceOf(file, text)) === "module";
  if (!CAN_REQUIRE_MODULES || declaredFormat(file) === "commonjs") return false;
  return !!moduleOutlineOf(file);
}

/** Node chose `require` by the entry point's name. The import hooks take it from here. */
function importEntry(entry: Compilable, text: string, file: string): unknown {
  compileAhead();
  if (CAN_REQUIRE_MODULES) return entry._compile(text, file, "module");
  process.mainModule = undefined;
  return import(pathToFileURL(file).href);
}
