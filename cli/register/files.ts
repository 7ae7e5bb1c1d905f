// Which files the hooks compile, and where an import in one of them may lead.
import fs from "node:fs";
import path from "node:path";

export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];
/** A script with a shebang often has no extension. */
export const COMPILED_ENDINGS = ["", ...EXTENSIONS];

const OWN_BUILD = path.join(__dirname, "../..") + path.sep;
const OWN_ENTRY = /^to-robust(\/(helpers|lambda))?$/;

export const isTypeScript = (file: string): boolean => /\.[cm]?ts$/.test(file);

export function isUserFile(file: string): boolean {
  if (!COMPILED_ENDINGS.includes(path.extname(file))) return false;
  return !file.split(path.sep).includes("node_modules") && !file.startsWith(OWN_BUILD);
}

/** Compiled code and the program must share this copy's runtime, even where the project has another or none. */
export const isOwnEntry = (specifier: string): boolean => OWN_ENTRY.test(specifier);

/** The names that TypeScript lets an import stand for: `./a.js` or `./a` for `./a.ts`, and a folder for its index. */
export function typeScriptSpellings(specifier: string, importer: string): string[] {
  if (!isTypeScript(importer) || !/^\.\.?(\/|$)/.test(specifier)) return [];
  if (/\.[cm]?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

/** The format that a file's extension, or else its package, declares. */
export function declaredFormat(file: string): "module" | "commonjs" | undefined {
  if (/\.m[jt]s$/.test(file)) return "module";
  if (/\.c[jt]s$/.test(file)) return "commonjs";
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest)) return JSON.parse(new TextDecoder().decode(fs.readFileSync(manifest))).type;
    if (folder === path.dirname(folder)) return undefined;
  }
}
