// Warns of a tool that ran before us, and took away what we need. In one pass of Babel we come first whatever the order.
import fs from "node:fs";
import { MAY_HAVE_LOST_DIRECTIVES } from "./near-directives.js";

const DIRECTIVE = /(?:^|[{;])\s*["']use (?:no )?robust\b/gm;

const countIn = (text: string): number => text.match(DIRECTIVE)?.length ?? 0;

/**
 * Preact Signals' transform gives a component a new body, without the old one's directives, so only the file on disk still
 * has them. `name` is what faults call the file.
 */
export function warnOfLostDirectives(source: string, file: string, name: string): void {
  if (!MAY_HAVE_LOST_DIRECTIVES.test(source) || !fs.existsSync(file)) return;
  if (countIn(fs.readFileSync(file, "utf8")) <= countIn(source)) return;
  console.warn(
    `to-robust: ${name}: Preact Signals' transform ran first, and dropped a function's directive. ` +
      "Put to-robust before it, or move the directive to the top of the file.",
  );
}

// The imports that JSX compilers add: those for React and its like, Solid's, and Qwik's.
const COMPILED_JSX =
  /\bjsx(s|DEV)?\b[\w ,]*\} from ["'][^"']+\/jsx-(dev-)?runtime|\b(_jsx(Dev)?Runtime|_\$(template|ssr|createComponent)|_jsx[CQS])\b/;

let hasWarnedOfJsx = false;

/** For a file with view code. One warning is enough, since the order of plugins is the same for every file. */
export function warnOfCompiledJsx(source: string, name: string): void {
  if (hasWarnedOfJsx || !COMPILED_JSX.test(source)) return;
  hasWarnedOfJsx = true;
  console.warn(
    `to-robust: ${name}: its JSX has been compiled already, so view mode cannot tell what it shows. ` +
      "Put to-robust before the plugin that compiles JSX.",
  );
}

export const hasViewDirective = (source: string): boolean =>
  /(?:^|[{;])\s*["']use robust view["']/m.test(source);
