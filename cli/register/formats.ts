// Whether a file runs as CommonJS or as an ES module. For `import` it depends on the files alone, so all threads agree.
import fs from "node:fs";
import path from "node:path";
import { lacksName } from "./exported-names.js";
import { CAN_REQUIRE_MODULES, registerHooks } from "./features.js";
import { declaredFormat, isOwnEntry, isTypeScript, isUserFile } from "./files.js";
import type { Format } from "./files.js";
import { spreading } from "./graph.js";
import { moduleOutlineOf } from "./module-outline.js";
import type { Import, Outline } from "./outline.js";
import { targetOf } from "./resolution.js";
import { mayBeMarked, outlineOf, sourceOf } from "./sources.js";
import type { Source } from "./sources.js";

/** As for `tsc`, the extension or else the package decides, unless the file could not run as CommonJS. */
export function formatOfTypeScript(source: Source): Format {
  if (declaredFormat(source.file) === "module") return "module";
  // A file that does not compile fails here, and is not parsed again.
  outlineOf(source);
  return needsImport(source.file) ? "module" : "commonjs";
}

/** The format that `require` is given a file in. */
export function requiredFormatOf(source: Source): Format {
  if (!CAN_REQUIRE_MODULES) return "commonjs";
  const isModule = isTypeScript(source.file)
    ? formatOfTypeScript(source) === "module"
    : declaredFormat(source.file) !== "commonjs" && outlineOf(source).isModule;
  return isModule && !needsConversion(source.file) ? "module" : "commonjs";
}

/** Whether only `import` can load the file. */
const needsImport = spreading((file) => {
  const outline = file.endsWith(".cts") ? undefined : moduleOutlineOf(file);
  if (!outline) return false;
  if (outline.awaitsAtTopLevel) return true;
  // A package's ES module is never converted.
  if (!isUserFile(file) && !CAN_REQUIRE_MODULES) return true;
  const mayBeEitherFormat = isTypeScript(file) && declaredFormat(file) !== "module";
  if (mayBeEitherFormat) {
    if (exportsAsCommonJs(outline)) return false;
    if (outline.imports.some(({ specifier }) => targetOf(specifier, file).isImportOnly)) return true;
    if (isInCircleWithModule(file)) return true;
  }
  return { ifAnyOf: importedFilesOf(file) };
});

const exportsAsCommonJs = ({ commonJsNames }: Outline): boolean =>
  commonJsNames.includes("module") || commonJsNames.includes("exports");

/** A circle of imports cannot pass through both formats. */
function isInCircleWithModule(file: string): boolean {
  const userImportsOf = (importer: string): string[] => importedFilesOf(importer).filter(isUserFile);
  const reached = new Set(userImportsOf(file).filter((each) => declaredFormat(each) === "module"));
  for (const each of reached) for (const imported of userImportsOf(each)) reached.add(imported);
  return reached.has(file);
}

/** Whether Node, left to link a required ES module, would fail or would pass over a file that has to be compiled. */
const needsConversion = spreading((file) => {
  const outline = isUserFile(file) ? moduleOutlineOf(file) : undefined;
  if (!outline) return false;
  const { imports, commonJsNames } = outline;
  const imported = importedFilesOf(file);
  const importHooksWillRun = registerHooks !== undefined;
  const hooksWillResolve = importHooksWillRun && isTypeScript(file);
  const lacksCommonJsNames =
    commonJsNames.length > 0 && !isTypeScript(file) && declaredFormat(file) !== "module";

  if (!hooksWillResolve && !imports.every((each) => isSpeltForNode(each, file))) return true;
  if (lacksCommonJsNames) return true;
  if (!importHooksWillRun && imported.some(needsImportHooks)) return true;
  if (imported.some(isScriptBeingLoaded)) return true;
  if (imports.some(({ specifier, names }) => names.some((name) => lacksName(name, specifier, file))))
    return true;
  return { ifAnyOf: importHooksWillRun ? imported.filter((each) => !isTypeScript(each)) : imported };
});

/** Node wants a file's whole name, and an attribute for JSON. */
function isSpeltForNode({ specifier, hasAttributes }: Import, importer: string): boolean {
  const { file } = targetOf(specifier, importer);
  if (file?.endsWith(".json") && !hasAttributes) return false;
  if (!file || !specifier.startsWith(".")) return true;
  const spelt = path.resolve(importer, "..", specifier);
  return spelt === file || (fs.existsSync(spelt) && fs.realpathSync(spelt) === file);
}

/** Node refuses a circle that passes through both formats. */
const isScriptBeingLoaded = (file: string): boolean =>
  require.cache[file]?.loaded === false && !moduleOutlineOf(file);

function needsImportHooks(file: string): boolean {
  if (!isUserFile(file)) return false;
  if (isTypeScript(file)) return true;
  const imports = moduleOutlineOf(file)?.imports;
  if (!imports) return false;
  return mayBeMarked(sourceOf(file).text) || imports.some(({ specifier }) => isOwnEntry(specifier));
}

const importedFiles = new Map<string, string[]>();

function importedFilesOf(file: string): string[] {
  if (!importedFiles.has(file)) {
    const imports = moduleOutlineOf(file)?.imports ?? [];
    importedFiles.set(
      file,
      imports.flatMap(({ specifier }) => targetOf(specifier, file).file ?? []),
    );
  }
  return importedFiles.get(file)!;
}
