// Whether a file runs as CommonJS or as an ES module. For `import` it depends on the files alone, so all threads agree.
import fs from "node:fs";
import path from "node:path";
import { MENTIONS_DIRECTIVE } from "../../plugin/setup.js";
import { lacksName } from "./exported-names.js";
import { CAN_REQUIRE_MODULES, registerHooks } from "./features.js";
import { declaredFormat, isOwnEntry, isTypeScript, isUserFile } from "./files.js";
import type { Format } from "./files.js";
import { spreading } from "./graph.js";
import type { Step } from "./graph.js";
import { moduleOutlineOf } from "./module-outline.js";
import { targetOf } from "./resolution.js";
import type { Target } from "./resolution.js";
import { outlineOf, sourceOf } from "./sources.js";
import type { Source } from "./sources.js";

const LEAF: Step = { holds: false, next: [] };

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

/** Whether `require` could not load the file: it awaits at its top level, or imports what only `import` can load. */
const needsImport = spreading((file) => {
  const outline = file.endsWith(".cts") ? undefined : moduleOutlineOf(file);
  if (!outline) return LEAF;
  if (outline.awaitsAtTopLevel || (!CAN_REQUIRE_MODULES && !isUserFile(file)))
    return { ...LEAF, holds: true };
  const isUndeclared = isTypeScript(file) && declaredFormat(file) !== "module";
  if (isUndeclared && outline.commonJsNames.some((name) => name === "module" || name === "exports"))
    return LEAF;
  const targets = outline.imports.map(({ specifier }) => targetOf(specifier, file));
  const next = filesOf(targets);
  const isRequirable = (): boolean =>
    !targets.some(({ isImportOnly }) => isImportOnly) &&
    !next.some((each) => isUserFile(each) && declaredFormat(each) === "module" && leadsTo(each, file));
  return { holds: isUndeclared && !isRequirable(), next };
});

const importedFiles = new Map<string, string[]>();

/** A circle of imports cannot pass through both formats. */
function leadsTo(start: string, end: string): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    if (!importedFiles.has(file)) {
      const targets = (moduleOutlineOf(file)?.imports ?? []).map(({ specifier }) =>
        targetOf(specifier, file),
      );
      importedFiles.set(file, filesOf(targets).filter(isUserFile));
    }
    for (const imported of importedFiles.get(file)!) reached.add(imported);
  }
  return reached.has(end);
}

/** Whether Node, left to link a required ES module, would fail or would pass over a file that has to be compiled. */
const needsConversion = spreading((file) => {
  const outline = isUserFile(file) ? moduleOutlineOf(file) : undefined;
  if (!outline) return LEAF;
  const links = outline.imports.map((each) => ({ ...each, ...targetOf(each.specifier, file) }));
  const isSpeltForNode = links.every(({ specifier, hasAttributes, file: target }) => {
    if (target?.endsWith(".json") && !hasAttributes) return false;
    return !target || !specifier.startsWith(".") || isSameFile(path.resolve(file, "..", specifier), target);
  });
  const usesCommonJs = declaredFormat(file) !== "module" && outline.commonJsNames.length > 0;
  const isValid = isTypeScript(file) ? isSpeltForNode || !!registerHooks : isSpeltForNode && !usesCommonJs;
  const escapesHooks = !registerHooks && filesOf(links).some(needsImportHooks);
  const isUnlinkable = (): boolean =>
    filesOf(links).some(isScriptBeingLoaded) ||
    links.some(({ specifier, names }) => names.some((name) => lacksName(name, specifier, file)));
  return {
    holds: !isValid || escapesHooks || isUnlinkable(),
    next: filesOf(links).filter((each) => !registerHooks || !isTypeScript(each)),
  };
});

/** Node refuses a circle that passes through both formats. */
const isScriptBeingLoaded = (file: string): boolean =>
  require.cache[file]?.loaded === false && !moduleOutlineOf(file);

function needsImportHooks(file: string): boolean {
  if (!isUserFile(file)) return false;
  if (isTypeScript(file)) return true;
  const imports = moduleOutlineOf(file)?.imports;
  if (!imports) return false;
  return (
    MENTIONS_DIRECTIVE.test(sourceOf(file).text) || imports.some(({ specifier }) => isOwnEntry(specifier))
  );
}

const filesOf = (targets: readonly Target[]): string[] => targets.flatMap(({ file }) => file ?? []);

const isSameFile = (spelt: string, real: string): boolean =>
  spelt === real || (fs.existsSync(spelt) && fs.realpathSync(spelt) === real);
