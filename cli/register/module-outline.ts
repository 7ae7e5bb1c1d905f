import fs from "node:fs";
import vm from "node:vm";
import { declaredFormat, hasForeignExtension, isUserFile } from "./files.js";
import type { Outline } from "./outline.js";
import { outlineOf, sourceOf } from "./sources.js";

export function compilesAsCommonJs(text: string): boolean {
  try {
    vm.compileFunction(text);
    return true;
  } catch {
    return false;
  }
}

/** As for Node, a file may be an ES module if it does not compile as CommonJS. */
const mayBeModule = (text: string): boolean =>
  /\b(import|export|await)\b/.test(text) && !compilesAsCommonJs(text);

/** Whether some loader has to compile the file before it can run as CommonJS. */
export const needsLoader = (file: string): boolean =>
  fs.existsSync(file) && (hasForeignExtension(file) || mayBeModule(sourceOf(file).text));

/** The outline of a file that is written as an ES module. */
export function moduleOutlineOf(file: string): Outline | undefined {
  try {
    const isDeclared = declaredFormat(file) === "module" && /\.m?[jt]s$/.test(file);
    if (!isDeclared && !isUserFile(file)) return undefined;
    const source = sourceOf(file);
    const isWorthParsing = isDeclared || hasForeignExtension(file) || mayBeModule(source.text);
    if (!isWorthParsing) return undefined;
    return outlineOf(source).isModule ? source.outline : undefined;
  } catch {
    // Its error is raised when the program comes to load it.
    return undefined;
  }
}
