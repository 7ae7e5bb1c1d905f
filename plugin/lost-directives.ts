// Preact Signals' transform gives a component a new body, without the old one's directives. In one pass of Babel we come
// first whatever the order. After an earlier pass, only the file on disk still has them.
import fs from "node:fs";
import { MAY_HAVE_LOST_DIRECTIVES } from "./near-directives.js";

const DIRECTIVE = /(?:^|[{;])\s*["']use (?:no )?robust\b/gm;

const countIn = (text: string): number => text.match(DIRECTIVE)?.length ?? 0;

/** `name` is what faults call the file. */
export function warnOfLostDirectives(source: string, file: string, name: string): void {
  if (!MAY_HAVE_LOST_DIRECTIVES.test(source) || !fs.existsSync(file)) return;
  if (countIn(fs.readFileSync(file, "utf8")) <= countIn(source)) return;
  console.warn(
    `to-robust: ${name}: Preact Signals' transform ran first, and dropped a function's directive. ` +
      "Put to-robust before it, or move the directive to the top of the file.",
  );
}
