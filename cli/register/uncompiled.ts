// Marked code that runs as plain JavaScript must not do so in silence.
import fs from "node:fs";
import path from "node:path";
import { uncompiledDirective } from "../../plugin/setup.js";
import { printable } from "../../runtime/tooling/records.js";
import { EXTENSIONS, isDependency, isOwnFile } from "./files.js";

const warned = new Set<string>();

export function warnIfMarked(file: string, text: string, reason = reasonToLeave(file)): void {
  const directive = !warned.has(file) && !isOwnFile(file) && uncompiledDirective(text, file);
  if (!directive) return;
  warned.add(file);
  // `text` may be another loader's, whose lines would mislead.
  const warning = `${path.relative("", file)}: "${directive.text}" has no effect, since ${reason}`;
  // The console of the import hooks' thread may not be heard before the program ends.
  fs.writeSync(2, `to-robust: ${printable(warning)}\n`);
}

const reasonToLeave = (file: string): string =>
  isDependency(file) ? "node_modules is not compiled" : `only these are compiled: ${EXTENSIONS.join(" ")}`;
