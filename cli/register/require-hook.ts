// What `require` does that Node alone would not. Node 20 has no public hook for it, so every version uses this one.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { MENTIONS_DIRECTIVE } from "../../plugin/setup.js";
import { compile, compileAhead } from "./compile.js";
import { CAN_REQUIRE_MODULES } from "./features.js";
import type { Compilable } from "./features.js";
import { declaredFormat, EXTENSIONS, isOwnEntry, isTypeScript, isUserFile } from "./files.js";
import type { Format } from "./files.js";
import { formatOfTypeScript, requiredFormatOf } from "./formats.js";
import { moduleOutlineOf } from "./module-outline.js";
import { resolveRequest } from "./resolution.js";
import { outlineOf, sourceOf } from "./sources.js";

type Resolve = (
  request: string,
  parent: { filename?: string | null } | undefined,
  isMain?: boolean,
  options?: { paths?: string[] },
) => string;

export function hookRequire(): void {
  hookResolution();
  // Node has a loader for .js alone. A tool before us, such as tsx, may have added others, which do not call it.
  for (const extension of EXTENSIONS.filter((each) => each in require.extensions)) {
    const load = require.extensions[extension]!;
    require.extensions[extension] = (loading, file) => {
      if (isUserFile(file)) compileOnLoad(loading as Compilable);
      return load(loading, file);
    };
  }
  // Hidden, so that `require` finds with no extension what it would have found without us.
  for (const extension of EXTENSIONS.filter((each) => !(each in require.extensions))) {
    const value = (loading: NodeJS.Module, file: string): unknown => require.extensions[".js"](loading, file);
    Object.defineProperty(require.extensions, extension, { value, writable: true, configurable: true });
  }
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
function compileOnLoad(loading: Compilable): void {
  const evaluate = loading._compile;
  loading._compile = (text, file, nodeFormat) => {
    loading._compile = evaluate;
    const isEntry = loading.id === ".";
    if (isEntry && isModuleEntry(file, text)) return importEntry(loading, text, file);
    const { code = text, format = nodeFormat } = prepare(file, text);
    return loading._compile(code, file, format);
  };
}

function prepare(file: string, text: string): { code?: string; format?: Format } {
  const isRewritten = isTypeScript(file) || MENTIONS_DIRECTIVE.test(text);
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
