// Warns of a directive that reaches a build's output, where it does nothing. Each entry has its own cheap way to find
// the modules whose text has one, and only those are parsed.
import { uncompiledDirective } from "../plugin/setup.js";
import { COMPONENT, createFileFilter, DEPENDENCY, nameOf, SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { warnOnce } from "./warn.js";

/** What every directive starts with, however it is quoted or escaped. */
export const DIRECTIVE_START = "use robust";
export const QUOTED_DIRECTIVE = /["']use robust[ a-z]*["']/;

const MOVE_IT = "Move that code to a JavaScript or TypeScript file.";

export class Uncompiled {
  constructor(
    private readonly options: Options,
    private readonly root: string,
  ) {}

  /** `code` is the source of `file`, or what the bundler made of it. Returns whether it has a directive. */
  check(file: string, code: string, advice?: string): boolean {
    const directive = uncompiledDirective(code, SCRIPT.test(file) ? file : undefined)?.text;
    if (!directive) return false;
    const name = nameOf(file, this.root);
    warnOnce(`${name}: "${directive}" was not compiled, and has no effect. ${advice ?? this.adviceOn(file)}`);
    return true;
  }

  private adviceOn(file: string): string {
    if (DEPENDENCY.test(file)) return "A package in node_modules has to be compiled in its own build.";
    if (!SCRIPT.test(file) && !COMPONENT.test(file)) return MOVE_IT;
    if (!createFileFilter(this.options, this.root)(file))
      return "The options include and exclude leave that file out.";
    return COMPONENT.test(file) ? MOVE_IT : "List robust() before any plugin that loads that file.";
  }
}
