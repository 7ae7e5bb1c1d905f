// Compiles a component's template in view mode. Its holes are rewritten as a program of their own, with its own
// table of sites, and each is then printed where it stood.
import { createRequire } from "node:module";
import path from "node:path";
import generate from "@babel/generator";
import * as t from "@babel/types";
import { runPlugin } from "../../plugin/compile.js";
import type { EmbeddedHole } from "../../plugin/compile.js";
import type { PluginOptions } from "../../plugin/setup.js";
import { RUNE } from "../../plugin/source.js";
import { printing } from "../compile.js";
import type { Input } from "../compile.js";
import { asSvelte, asVue, embed } from "./embedding.js";
import { keepForLinking, prefixFor } from "./link.js";
import { Markup } from "./markup.js";
import type { Edit, Hole, Span } from "./markup.js";
import { findShownValues, namesIn } from "./shown.js";
import type { Replacement } from "./splice.js";
import { findSvelteEdits } from "./svelte-template.js";
import type { SvelteCompiler } from "./svelte-template.js";
import { findVueEdits } from "./vue-template.js";
import type { VueCompiler } from "./vue-template.js";

export interface CompiledTemplate {
  readonly replacements: Replacement[];
  /** For the component's script, where its template can use them. */
  readonly declarations: t.Statement[];
  /** What the scripts compute for it. */
  readonly shownValues: ReadonlyMap<t.Node, EmbeddedHole>;
  /** Undefined for Vue. */
  readonly svelteVersion?: number;
}

export interface Scripts {
  readonly spans: readonly Span[];
  readonly programs: readonly t.Program[];
  readonly extension: string;
}

/** A template that cannot be read gets a warning, and stays as it is. */
export function compileTemplate(
  input: Input,
  options: PluginOptions,
  scripts: Scripts,
): CompiledTemplate | undefined {
  const { source, file, root } = input;
  const isVue = file.endsWith(".vue");
  const prefix = isVue ? prefixFor([source, path.relative(root, file), options]) : "_view_";
  const markup = new Markup(source, file, scripts.extension, prefix);
  const vue = isVue ? loadCompiler<VueCompiler>("vue/compiler-sfc", input) : undefined;
  const svelte = isVue ? undefined : loadCompiler<SvelteCompiler>("svelte/compiler", input);
  const edits = vue
    ? findVueEdits(markup, vue)
    : svelte
      ? findSvelteEdits(markup, svelte, scripts.spans)
      : "its framework is not installed";
  if (typeof edits === "string") {
    console.warn(
      `to-robust: ${path.relative(root, file)}: view mode leaves the template as it is, since ${edits}.`,
    );
    return undefined;
  }

  const svelteVersion = svelte && parseInt(svelte.VERSION);
  const holes = edits.flatMap(holesIn);
  const shownValues = findShownValues(scripts.programs, holes);
  const framework = svelteVersion ? asSvelte(svelteVersion) : asVue(scripts.programs);
  const embedded = new Map(holes.flatMap((hole) => embed(hole, shownValues.get(hole.value), framework)));
  const values = t.arrayExpression(holes.map(({ value }) => value));
  const ast = t.file(t.program([declareNames(values), t.exportDefaultDeclaration(values)], [], "module"));
  const written = new Set(ast.program.body);
  runPlugin(
    ast,
    { ...input, namePrefix: prefix, holes: embedded },
    { ...options, all: "view" },
    { code: false },
  );

  t.traverseFast(values, startGapWithName);
  const rewritten = new Map(holes.map((hole, index) => [hole, values.elements[index]!]));
  const replacements = edits.flatMap((edit) => print(edit, rewritten, input, prefix));
  const declarations = ast.program.body.filter((statement) => !written.has(statement));
  if (!isVue) return { replacements, declarations, shownValues, svelteVersion };
  keepForLinking(prefix, generate(t.program(declarations)).code);
  return { replacements, declarations: [], shownValues };
}

/** The project's own, so that the template is read as it will be compiled. */
function loadCompiler<Compiler>(name: string, { file, root }: Input): Compiler | undefined {
  for (const from of [file, path.join(root, "package.json")]) {
    try {
      return createRequire(from)(name);
    } catch (error) {
      if (!/^(MODULE_NOT_FOUND|ERR_PACKAGE_PATH_NOT_EXPORTED)$/.test((error as { code: string }).code))
        throw error;
    }
  }
  return undefined;
}

const holesIn = ({ pieces }: Edit): Hole[] => pieces.filter((piece) => typeof piece !== "string");

const STANDARD_NAME = /^([A-Z]|undefined$|is(NaN|Finite)$|parse(Int|Float)$|(de|en)codeURI)/;

/** A template's `location` or `module` is the component's own, and must not be taken for a global. */
function declareNames(code: t.Node): t.Statement {
  const isStandard = (name: string): boolean =>
    RUNE.test(name) || (STANDARD_NAME.test(name) && name in globalThis);
  const names = [...new Set(namesIn(code))].filter((name) => t.isValidIdentifier(name) && !isStandard(name));
  const properties = names.map((name) => t.objectProperty(t.identifier(name), t.identifier(name)));
  const scope = t.variableDeclarator(t.objectPattern(properties), t.thisExpression());
  return t.variableDeclaration("let", [scope]);
}

/**
 * Where coverage is measured, a gap in the source map hides each closure of ours. Vue maps only names, and Svelte
 * starts the gap at the parenthesis, so here it has to be a name that comes first.
 *
 *   () => (0, 0, a)  →  () => Array.of(a)[0]
 */
function startGapWithName(node: t.Node): void {
  if (
    node.type !== "ArrowFunctionExpression" ||
    node.start !== undefined ||
    !t.isSequenceExpression(node.body)
  )
    return;
  const [gap, mapped, value] = node.body.expressions;
  if (!t.isNumericLiteral(gap) || !value) return;
  const name = (text: string, { loc }: t.Node): t.Identifier => Object.assign(t.identifier(text), { loc });
  const list = t.callExpression(t.memberExpression(name("Array", gap), name("of", mapped)), [value]);
  node.body = t.memberExpression(list, t.numericLiteral(0), true);
}

function print(
  edit: Edit,
  rewritten: ReadonlyMap<Hole, t.Node>,
  input: Input,
  prefix: string,
): Replacement[] {
  const { start, end, escape = (code) => code } = edit;
  const pieces = edit.pieces.map((piece) => {
    if (typeof piece === "string") return { code: piece };
    const node = rewritten.get(piece) as t.Expression;
    const { code, map } = generate(
      t.isSequenceExpression(node) ? t.parenthesizedExpression(node) : node,
      // Vue's map is right only on the first line of an expression.
      { ...printing(input), concise: true },
    );
    return { code, map: map! };
  });
  if (!edit.isNeeded && !pieces.some(({ code }) => code.includes(prefix))) return [];
  return pieces.map((piece, index) => ({
    ...piece,
    code: escape(piece.code),
    start: index === 0 ? start : end,
    end,
  }));
}
