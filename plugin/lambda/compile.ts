// Turns a lambda's text into a function, with the plugin's rewrites but without Babel's pipeline around them.
import generate from "@babel/generator";
import template from "@babel/template";
import * as t from "@babel/types";
import type { Account } from "../../runtime/engine/account.js";
import * as helpers from "../../runtime/helpers.js";
import type { SiteEntry } from "../../runtime/sites/format.js";
import type { Table } from "../../runtime/sites/table.js";
import { rewriteMarked } from "../rewrite/functions.js";
import { Rewriter } from "../rewrite/rewriter.js";
import type { Frame } from "../rewrite/rewriter.js";
import { visit } from "../rewrite/visit.js";
import { takeDirective } from "../directives.js";
import { cachedTemplates } from "../templates.js";
import { parseBody, parseStatements } from "./parse.js";
import { countSteps, MAY_LOOP } from "./steps.js";

export interface Definition {
  readonly parameters: readonly string[];
  /** The names of the contexts and of the scope's values. */
  readonly names: readonly string[];
  readonly body: string;
  readonly mode: "global" | "local";
}

/** Source text that an atom puts before, or in place of, a statement. */
export interface Splice {
  readonly site: number;
  readonly type: "add" | "swap";
  readonly source: string;
}

/** Gives the body as a function, for one call. */
export type Instance = (
  account: Account | undefined,
  step: (() => void) | undefined,
) => (...args: unknown[]) => unknown;

export interface Compiled {
  readonly sites: readonly SiteEntry[];
  readonly loops: boolean;
  instantiate(table: Table, values: readonly unknown[]): Instance;
}

const templates = cachedTemplates(template);
const OUTPUT = { compact: true, comments: false };

export function compile(definition: Definition, splices: readonly Splice[] = []): Compiled {
  try {
    return compileUnchecked(definition, splices);
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    throw new RangeError("lambda: the body is nested too deep to compile", { cause: error });
  }
}

function compileUnchecked(
  { parameters, names, body, mode }: Definition,
  splices: readonly Splice[],
): Compiled {
  const parsed = parseBody(body);
  const block =
    parsed.type === "Program"
      ? t.blockStatement(parsed.body, parsed.directives)
      : t.blockStatement([{ ...t.returnStatement(parsed), loc: parsed.loc }]);
  const marking = takeDirective(block, fail);
  if (marking)
    fail(marking.node, `"${marking.node.value.value}" has no place here; the "mode" option sets the mode`);
  const node = t.functionExpression(
    null,
    parameters.map((name) => t.identifier(name)),
    block,
  );

  const texts = [body, ...splices.map(({ source }) => source)];
  const isNameTaken = (name: string): boolean =>
    names.includes(name) || splices.some(({ source }) => source.includes(name));
  const rewriter = new Rewriter(
    { types: t, template: templates, source: body, fail, prefix: "_", isNameTaken },
    node,
    visit,
  );
  const frame: Frame = { hosted: true, isUsed: false, isCaptured: false };
  if (splices.length > 0) frame.splice = (site, statement) => spliced(splices, site, statement);
  if (mode === "local") rewriteMarked(rewriter, node, "local", undefined);
  else rewriteMarked(rewriter, node, "rerun", frame);
  const loops = texts.some((text) => MAY_LOOP.test(text));
  if (loops) countSteps(node, rewriter.nameOf("step"));

  const used = [...rewriter.helpers];
  const own = [...used, "sites"].map((role) => rewriter.nameOf(role));
  // The parentheses make the engine compile the body now, and not scan it first and compile it later.
  const code = `return(function(${rewriter.nameOf("account")},${rewriter.nameOf("step")}){return(${generate(node, OUTPUT).code})})`;
  const factory = new Function([...own, ...names].join(), code);
  const helperValues = used.map((name) => helpers[name]);
  return {
    sites: rewriter.sites,
    loops,
    instantiate: (table, values) => factory(...helperValues, table, ...values),
  };
}

function spliced(splices: readonly Splice[], site: number, statement: t.Statement[]): t.Statement[] {
  const statementsOf = (type: Splice["type"]): t.Statement[][] =>
    splices
      .filter((splice) => splice.site === site && splice.type === type)
      .map(({ source }) => parseStatements(source).body);
  return [...statementsOf("add").flat(), ...(statementsOf("swap").at(-1) ?? statement)];
}

function fail({ loc }: t.Node, message: string): never {
  throw new SyntaxError(`lambda: ${message} (${loc?.start.line}:${loc?.start.column})`);
}
