// Which files the hooks compile, and what their names and packages say of them.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export type Format = "module" | "commonjs";

export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".jsx", ".tsx"];
/** A script with a shebang often has no extension. */
export const COMPILED_ENDINGS = ["", ...EXTENSIONS];

const OWN_BUILD = path.join(__dirname, "../..") + path.sep;
const OWN_ENTRY = /^to-robust(\/(helpers|lambda|server|monitoring|testing))?$/;

export const isTypeScript = (file: string): boolean => /\.([cm]?ts|tsx)$/.test(file);

/** Whether its name says that it is not JavaScript as Node knows it. */
export const hasForeignExtension = (file: string): boolean => isTypeScript(file) || file.endsWith(".jsx");

/** Node's resolver never gives such a file a plain format, so another loader has taken it on. */
export const isForOtherLoader = (file: string, format: string | null | undefined): boolean =>
  hasForeignExtension(file) && (format === "module" || format === "commonjs");

export const isDependency = (file: string): boolean => file.split(path.sep).includes("node_modules");

export const isOwnFile = (file: string): boolean => file.startsWith(OWN_BUILD);

export const isUserFile = (file: string): boolean =>
  path.isAbsolute(file) &&
  COMPILED_ENDINGS.includes(path.extname(file)) &&
  !isDependency(file) &&
  !isOwnFile(file);

/** Compiled code and the program must share this copy's runtime, even where the project has another or none. */
export const isOwnEntry = (specifier: string): boolean => OWN_ENTRY.test(specifier);

export const ownUrlOf = (entry: string): string => pathToFileURL(require.resolve(entry)).href;

/** Empty for what is no file. */
export function pathOf(url: string | undefined): string {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : "";
  // tsx puts a query into the path of a CommonJS file, where Node's cache will see it.
  return file.includes("?") && !fs.existsSync(file) ? file.replace(/\?[^/\\]*$/, "") : file;
}

/** The format that a file's extension, or else its package, declares. */
export function declaredFormat(file: string): Format | undefined {
  if (/\.m[jt]s$/.test(file)) return "module";
  if (/\.c[jt]s$/.test(file)) return "commonjs";
  return packageTypeIn(path.dirname(file));
}

const packageTypes = new Map<string, Format | undefined>();

function packageTypeIn(folder: string): Format | undefined {
  if (!packageTypes.has(folder)) {
    const manifest = path.join(folder, "package.json");
    const isOutermost = folder === path.dirname(folder) || path.basename(folder) === "node_modules";
    if (fs.existsSync(manifest)) packageTypes.set(folder, typeIn(manifest));
    else packageTypes.set(folder, isOutermost ? undefined : packageTypeIn(path.dirname(folder)));
  }
  return packageTypes.get(folder);
}

function typeIn(manifest: string): Format | undefined {
  try {
    const { type } = JSON.parse(new TextDecoder().decode(fs.readFileSync(manifest)));
    return type === "module" || type === "commonjs" ? type : undefined;
  } catch (cause) {
    throw new Error(`cannot read ${manifest}: ${(cause as Error).message}`, { cause });
  }
}
