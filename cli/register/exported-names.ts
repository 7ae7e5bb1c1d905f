// Foresees the imports that Node would refuse to link, for want of a name. In doubt, it takes the name to be there.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { parse } from "cjs-module-lexer";
import { isTypeScript, isUserFile } from "./files.js";
import { moduleOutlineOf } from "./module-outline.js";
import type { Exports } from "./outline.js";
import { targetOf } from "./resolution.js";

export function lacksName(
  name: string,
  specifier: string,
  importer: string,
  seen = new Set<string>(),
): boolean {
  const { file } = targetOf(specifier, importer);
  if (name === "default" || !file || mayDifferForImport(specifier, importer)) return false;
  if (file.endsWith(".json") || seen.has(file)) return true;
  seen.add(file);
  const exports = (isUserFile(file) && moduleOutlineOf(file)?.exports) || exportsOfScript(file);
  if (!exports || exports.names.includes(name)) return false;
  return exports.wholes.every((whole) => lacksName(name, whole, file, seen));
}

const scripts = new Map<string, Exports | undefined>();

/** What Node finds in a CommonJS file. The lexer throws for an ES module. */
function exportsOfScript(file: string): Exports | undefined {
  if (!scripts.has(file)) {
    try {
      const found = isTypeScript(file) ? undefined : parse(fs.readFileSync(file, "utf8"));
      scripts.set(file, found && { names: [...found.exports, "module.exports"], wholes: found.reexports });
    } catch {
      scripts.set(file, undefined);
    }
  }
  return scripts.get(file);
}

/** A package's conditions may lead `import` to another file than `require`. */
function mayDifferForImport(specifier: string, importer: string): boolean {
  if (specifier.startsWith(".") || path.isAbsolute(specifier)) return false;
  const [name] = /^(@[^/]*\/)?[^/]*/.exec(specifier)!;
  const folders = Module.createRequire(importer).resolve.paths(name) ?? [];
  const manifest = folders.map((folder) => path.join(folder, name, "package.json")).find(fs.existsSync);
  return !manifest || /"(import|require)"\s*:/.test(fs.readFileSync(manifest, "utf8"));
}
