// The one set-up that parses a user's file, so that whatever one of our tools takes, the others take too.
import path from "node:path";
import * as babel from "@babel/core";
import { parse } from "@babel/parser";
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";

/** The project's own Babel config is never read: it is written for another job. */
export const NO_CONFIG = {
  configFile: false,
  babelrc: false,
  browserslistConfigFile: false,
  highlightCode: false,
} as const;

export interface ParseOptions extends Omit<ParserOptions, "plugins"> {
  /** Decides the language, where the file's own does not: `.ts` for a script in a component. */
  readonly extension?: string;
}

const DEFAULTS: ParserOptions = {
  sourceType: "unambiguous",
  // CommonJS runs as the body of a function.
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
};

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

function dialectsOf(extension: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /^\.([cm]?ts|tsx)$/.test(extension)
    ? [extension === ".tsx" ? ["typescript", "jsx"] : ["typescript"]]
    : [["jsx"], ["jsx", "flow"]];
  return languages.flatMap((language) =>
    (["decorators", "decorators-legacy"] as const).map((style) => [...language, style, ...PROPOSALS]),
  );
}

/**
 * Tries each syntax that the extension allows. If none fits, it throws a SyntaxError that names the file and shows the
 * lines, and whose `cause` says the same in one line.
 */
export function parseFile(source: string, file: string, options: ParseOptions = {}): t.File {
  const { extension = path.extname(file), ...given } = options;
  const failures: { parserOpts: ParserOptions; cause: { pos?: number } }[] = [];
  for (const plugins of dialectsOf(extension)) {
    const parserOpts = { ...DEFAULTS, ...given, plugins };
    try {
      return parse(source, parserOpts);
    } catch (cause) {
      failures.push({ parserOpts, cause: cause as { pos?: number } });
    }
  }
  // The dialect that read furthest knows what is wrong, and Babel's core how to show it.
  const { parserOpts, cause } = failures.sort((a, b) => (b.cause.pos ?? 0) - (a.cause.pos ?? 0))[0];
  try {
    return babel.parseSync(source, { ...NO_CONFIG, filename: file, parserOpts })!;
  } catch (error) {
    throw Object.assign(error as Error, { cause });
  }
}
