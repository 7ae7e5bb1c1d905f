// Compiles the code of an Astro component: its frontmatter where it stands, before Astro's compiler sees it, and each
// of its scripts once Astro has made a module of it.
import generate from "@babel/generator";
import * as t from "@babel/types";
import { parseFile, runPlugin } from "../plugin/compile.js";
import type { PluginOptions } from "../plugin/setup.js";
import { printing } from "./compile.js";
import type { Input, Output } from "./compile.js";
import { blanked, splice } from "./components/splice.js";
import { textOf } from "./files.js";
import { BUNDLED_BY_ASTRO, scriptsIn } from "./page-scripts.js";

/** Astro 5 lets comments come before the fence. */
const OPENING = /^\uFEFF?(?:\s|<!--[^]*?-->)*---/;

export interface AstroInput extends Input {
  /** Set where the source is not the whole file, but what Astro has made of one of its scripts. */
  readonly scriptIndex?: number;
}

export function compileAstro(input: AstroInput, options: PluginOptions): Output | undefined {
  if (input.scriptIndex !== undefined) return compileScript(input, input.scriptIndex, options);
  const frontmatter = parseFrontmatter(input);
  if (!frontmatter) return undefined;
  const { start, end, ast } = frontmatter;
  const { code, map } = compiled(ast, input, options, exportGenerated);
  return splice(input, [{ start, end, code: `\n${code}\n`, map: movedDown(map) }], false);
}

/**
 * Only Astro knows which tags are scripts, and which are text. But it may print a script anew, with no map, so the one
 * in the file is compiled in its stead, where it is evidently the same.
 */
function compileScript(input: Input, index: number, options: PluginOptions): Output {
  const whole = { ...input, source: textOf(input.file) ?? "" };
  const markupStart = parseFrontmatter(whole)?.end ?? 0;
  const scripts = scriptsIn(whole.source, markupStart).filter(({ attributes }) =>
    BUNDLED_BY_ASTRO.test(attributes),
  );
  // Astro 5 adds a map, which leads to the file as it was once we had compiled its frontmatter.
  const given = input.source.replace(/\/\/# sourceMappingURL=\S+\s*$/, "").trim();
  const written =
    scripts.find(({ code }) => code.trim() === given) ??
    [scripts[index]].find((script) => script && hasWordsOf(script.code, given));
  if (!written) return compiled(parse(input.source, input.file), input, options);
  return compiled(parseInPlace(whole, written.start, written.start + written.code.length), whole, options);
}

/** Whether `written` has all the words of `printed`, in their order. Printing may have dropped types. */
function hasWordsOf(written: string, printed: string): boolean {
  const [words, wanted] = [written, printed].map((code): string[] => code.match(/\b[a-z]\w*/gi) ?? []);
  let next = 0;
  return wanted.every((word) => (next = words.indexOf(word, next) + 1) > 0);
}

/** Blanks in place of what comes before give each node, and each error, its place in the component. */
const parseInPlace = ({ source, file }: Input, start: number, end: number): t.File =>
  parse(blanked(source.slice(0, start)) + source.slice(start, end), file);

const parse = (code: string, file: string): t.File =>
  parseFile(code, file, { extension: ".ts", sourceType: "module" });

/** A string or a comment may have a fence in it too, so the frontmatter ends at the first that leaves it whole. */
function parseFrontmatter(input: Input): { start: number; end: number; ast: t.File } | undefined {
  const start = OPENING.exec(input.source)?.[0].length;
  if (start === undefined) return undefined;
  const errors: unknown[] = [];
  for (const { index: end } of input.source.matchAll(/---/g)) {
    if (end < start) continue;
    try {
      const ast = parseInPlace(input, start, end);
      const isInComment = ast.comments?.some(
        (comment) => comment.type === "CommentLine" && comment.end === end,
      );
      if (!isInComment) return { start, end, ast };
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors.at(-1);
  return undefined;
}

function compiled(
  ast: t.File,
  input: Input,
  options: PluginOptions,
  finish?: (program: t.Program) => void,
): Output {
  runPlugin(ast, input, options, { code: false });
  finish?.(ast.program);
  return generate(ast, printing(input), input.source) as Output;
}

/**
 * Astro runs the frontmatter for each render, but lifts its imports and exports out to the module. The table of sites
 * has to be there too, for all renders to share its faults and for `getStaticPaths` to see it. Renders interleave, so
 * each also keeps temporaries of its own.
 */
function exportGenerated(program: t.Program): void {
  program.body = program.body.flatMap((node): t.Statement[] => {
    if (node.loc) return [node];
    if (t.isFunctionDeclaration(node)) return [t.exportNamedDeclaration(node)];
    return t.isVariableDeclaration(node, { kind: "var" })
      ? [t.exportNamedDeclaration(t.cloneNode(node)), node]
      : [node];
  });
}

const movedDown = (map: Output["map"]): object => ({ ...map, mappings: `;${map.mappings}` });
