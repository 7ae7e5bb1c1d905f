// Finds the directives that an esbuild build left uncompiled. esbuild shows a plugin no module but those that it loads,
// and drops the directives at the top of most, so the inputs are read from disk.
import fs from "node:fs";
import path from "node:path";
import { ASTRO, COMPONENT, SCRIPT } from "./files.js";
import { DIRECTIVE_START } from "./uncompiled.js";
import type { Uncompiled } from "./uncompiled.js";

export interface BuildResult {
  readonly metafile?: { outputs: Record<string, { inputs: Record<string, { bytesInOutput: number }> }> };
  /** Where they are not written. */
  readonly outputFiles?: readonly { path: string; text: string }[];
}

/** Adds to `settled` the files that it reads, so that a rebuild need not. */
export function checkOutput(
  result: BuildResult,
  root: string,
  settled: Set<string>,
  uncompiled: Uncompiled,
): void {
  for (const [output, { inputs }] of Object.entries(result.metafile?.outputs ?? {})) {
    if (!SCRIPT.test(output)) continue;
    let [isExplained, hasOthers] = [false, false];
    for (const [input, { bytesInOutput }] of Object.entries(inputs)) {
      const file = path.resolve(root, input);
      if (bytesInOutput === 0 || settled.has(file)) continue;
      const isKnown = [SCRIPT, COMPONENT, ASTRO].some((kind) => kind.test(file)) && fs.existsSync(file);
      if (!isKnown) hasOthers = true;
      else if (piecesOf(file).some((code) => uncompiled.check(file, code))) isExplained = true;
      else settled.add(file);
    }
    // Only the output shows what another plugin has made of a virtual module, or of another language.
    if (!hasOthers || isExplained) continue;
    const file = path.resolve(root, output);
    const code = result.outputFiles?.find((each) => each.path === file)?.text ?? markedTextOf(file);
    uncompiled.check(
      file,
      code,
      "Another plugin made that code: move it to a JavaScript or TypeScript file.",
    );
  }
}

function piecesOf(file: string): string[] {
  return SCRIPT.test(file) ? [markedTextOf(file)] : markedTextOf(file).split(/<\/?script[^>]*>/);
}

/** Decoding a file takes longer than searching it. */
function markedTextOf(file: string): string {
  const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  return bytes?.includes(DIRECTIVE_START) ? bytes.toString() : "";
}
