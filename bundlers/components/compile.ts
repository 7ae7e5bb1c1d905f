// Compiles the scripts of a Vue or Svelte component where they stand, before its own compiler sees them. In view mode
// it compiles the template too.
import path from "node:path";
import generate from "@babel/generator";
import * as t from "@babel/types";
import { parseFile, runPlugin } from "../../plugin/compile.js";
import type { PluginOptions } from "../../plugin/setup.js";
import { parseScriptFile, printing } from "../compile.js";
import type { Input, Output } from "../compile.js";
import { findScripts } from "./scripts.js";
import type { Script } from "./scripts.js";
import { protectShapes, usesRunes } from "./shapes.js";
import { blanked, splice } from "./splice.js";
import type { Replacement } from "./splice.js";
import { compileTemplate } from "./template.js";

const EXTENSIONS = new Map([
  ...["js", "jsx", "ts", "tsx"].map((lang) => [lang, `.${lang}`] as const),
  [undefined, ".js"],
  ["javascript", ".js"],
  ["typescript", ".ts"],
]);

export function compileComponent(input: Input, options: PluginOptions): Output | undefined {
  const { source, file } = input;
  const isVue = path.extname(file) === ".vue";
  const found = findScripts(source, isVue);
  const scripts = found
    .filter(({ lang, isExternal }) => EXTENSIONS.has(lang) && !isExternal)
    .map((script) => ({ ...script, ast: parseScript(input, script) }));
  const instance = scripts.find(({ isPerInstance }) => isPerInstance);
  const shared = scripts.find(({ isPerInstance }) => !isPerInstance);
  const programs = [instance, shared].flatMap((script) => script?.ast.program ?? []);
  const extension = scripts.some(({ lang }) => lang?.startsWith("t")) ? ".ts" : ".js";
  const template = hasViewTemplate(programs, options)
    ? compileTemplate(input, options, { spans: found, programs, extension })
    : undefined;
  if (scripts.length === 0 && !template?.replacements.length) return undefined;

  const watchesAssignments = !isVue && !scripts.some(({ ast }) => usesRunes(ast));
  for (const script of scripts) {
    const { ast, isPerInstance } = script;
    const named = {
      ...input,
      // A table holds a hash of this. Were the template part of it, Vue would lose its state on each hot update of that.
      source: template && isVue ? aloneInComponent(source, script).replace(/^ +$/gm, "") : source,
      namePrefix: isPerInstance ? "_own_" : "_shared_",
      holes: template?.shownValues,
    };
    rewrite(ast, named, options, watchesAssignments && isPerInstance);
  }

  // The table of sites holds their faults and fixes, so all instances must share one.
  const hoisted = instance ? takeGenerated(instance.ast.program, watchesAssignments) : [];
  hoisted.push(...(template?.declarations ?? []));
  shared?.ast.program.body.unshift(...hoisted);

  const replacements = scripts.map(({ start, end, ast }): Replacement => {
    const { code, map } = generate(ast, printing(input), source);
    return { start, end, code: `${code}\n`, map: map! };
  });
  replacements.push(...(template?.replacements ?? []));
  replacements.sort((a, b) => a.start - b.start);
  if (!shared && hoisted.length > 0) {
    // With no script, only Svelte's version tells which it takes.
    const isOldSvelte = template?.svelteVersion ? template.svelteVersion < 5 : watchesAssignments;
    const lang = instance?.lang ? ` lang="${instance.lang}"` : "";
    const tag = `<script${isVue ? "" : isOldSvelte ? ' context="module"' : " module"}${lang}>`;
    const code = `\n${tag}\n${generate(t.program(hoisted)).code}\n</script>\n`;
    replacements.push({ start: source.length, end: source.length, code });
  }
  // vite-plugin-svelte merges our map into its own, and Vite then applies ours again.
  return splice(input, replacements, !isVue);
}

/** The mode of the script that runs for each instance comes first. */
function hasViewTemplate(programs: readonly t.Program[], { all }: PluginOptions): boolean {
  const texts = programs.flatMap(({ directives }) => directives.map(({ value }) => value.value));
  const marking = texts.find((text) => /^use (no )?robust\b/.test(text));
  return marking ? marking === "use robust view" : all === "view";
}

function rewrite(ast: t.File, input: Input, options: PluginOptions, watchesAssignments: boolean): void {
  const uncover = protectShapes(ast, watchesAssignments);
  runPlugin(ast, input, options, { code: false });
  uncover();
}

/** Blanks in place of what comes before give each node, and each error, its place in the component. */
const aloneInComponent = (source: string, { start, end }: Script): string =>
  blanked(source.slice(0, start)) + source.slice(start, end);

function parseScript({ source, file }: Input, script: Script): t.File {
  return parseFile(aloneInComponent(source, script), file, {
    extension: EXTENSIONS.get(script.lang),
    sourceType: "module",
    allowUndeclaredExports: true,
  });
}

/** Temporaries stay with their instance, unless Svelte would take them for state that depends on itself. */
function takeGenerated(program: t.Program, withTemporaries: boolean): t.Statement[] {
  const isTaken = (node: t.Statement): boolean =>
    !node.loc && (withTemporaries || !t.isVariableDeclaration(node));
  const taken = program.body.filter(isTaken);
  program.body = program.body.filter((node) => !isTaken(node));
  return taken.map(t.removeComments);
}

/** A `.svelte.js` or `.svelte.ts` file, which may use runes too. */
export function compileRuneModule(input: Input, options: PluginOptions): Output {
  const ast = parseScriptFile(input);
  rewrite(ast, input, options, false);
  return generate(ast, printing(input), input.source) as Output;
}
