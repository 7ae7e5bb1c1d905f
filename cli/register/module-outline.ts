import vm from "node:vm";
import { declaredFormat, isTypeScript, isUserFile } from "./files.js";
import type { Outline } from "./outline.js";
import { outlineOf, sourceOf } from "./sources.js";

/** As for Node, a file may be an ES module if it does not compile as CommonJS. */
function mayBeModule(text: string): boolean {
  if (!/\b(import|export|await)\b/.test(text)) return false;
  try {
    vm.compileFunction(text);
    return false;
  } catch {
    return true;
  }
}

/** The outline of a file that is written as an ES module. */
export function moduleOutlineOf(file: string): Outline | undefined {
  try {
    const isDeclared = declaredFormat(file) === "module" && /\.m?[jt]s$/.test(file);
    if (!isDeclared && !isUserFile(file)) return undefined;
    const source = sourceOf(file);
    const isWorthParsing = isDeclared || isTypeScript(file) || mayBeModule(source.text);
    if (!isWorthParsing) return undefined;
    return outlineOf(source).isModule ? source.outline : undefined;
  } catch {
    // Its error is raised when the program comes to load it.
    return undefined;
  }
}
