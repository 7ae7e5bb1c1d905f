// Turns a lambda's text into a function, with the plugin's rewrites but without Babel's pipeline around them.
import generate from "@babel/generator";
import template from "@babel/template";
import type * as t from "@babel/types";
import type { Account, SiteLists, Table } from "../../runtime/tooling.js";
import * as helpers from "../../runtime/helpers.js";
import { rewriteMarked } from "../rewrite/functions.js";
import { locate, Rewriter } from "../rewrite/rewriter.js";
import type { Frame } from "../rewrite/rewriter.js";
import { boundRole } from "../rewrite/site-helpers.js";
import { visit } from "../rewrite/visit.js";
import { takeDirective } from "../directives.js";
import { listSites } from "../encode-table.js";
import { cachedTemplates } from "../templates.js";
import { builders } from "./builders.js";
import { parseBody, parseStatements } from "./parse.js";
import type { Body } from "./parse.js";
import { countSteps, MAY_LOOP } from "./steps.js";

export interface Definition {
  readonly parameters: readonly string[];
  readonly contextNames: readonly string[];
  readonly scopeNames: readonly string[];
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
  readonly sites: SiteLists<number[]>;
  readonly loops: boolean;
  /** The site of a statement that the caller has to enter before it runs the body. */
  readonly soleStatement: number | undefined;
  instantiate(table: Table, values: readonly unknown[]): Instance;
}

type SiteHelper = (table: Table, ...rest: never[]) => unknown;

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

function compileUnchecked(definition: Definition, splices: readonly Splice[]): Compiled {
  const { parameters, contextNames, scopeNames, body, mode } = definition;
  const names = [...contextNames, ...scopeNames];
  const parsed = parseBody(body);
  const node = functionOf(parameters, blockOf(parsed));
  // The analysis has to know that these names are no globals.
  const outer = functionOf(names, builders.blockStatement([builders.returnStatement(node)]));
  const isNameTaken = (name: string): boolean => splices.some(({ source }) => source.includes(name));
  const rewriter = new Rewriter(
    { types: builders, template: templates, source: body, fail, prefix: "_", isNameTaken, contextNames },
    outer,
    visit,
  );
  // Most bodies are one expression, which compiles sooner without the code that enters a statement.
  const isEntered = mode === "global" && parsed.type !== "Program" && splices.length === 0;
  const frame: Frame = { hosted: true, isEntered, isUsed: false, isCaptured: false };
  if (splices.length > 0) frame.splice = (site, statement) => spliced(splices, site, statement);
  if (mode === "local") rewriteMarked(rewriter, node, "local", undefined);
  else rewriteMarked(rewriter, node, "rerun", frame);
  const loops = MAY_LOOP.test(body) || splices.some(({ source }) => MAY_LOOP.test(source));
  if (loops) countSteps(node, rewriter.nameOf("step"));

  const used = [...rewriter.helpers];
  const bound = [...rewriter.siteHelpers];
  const own = [...used, ...bound.map(boundRole), "sites"].map((role) => rewriter.nameOf(role));
  // The parentheses make the engine compile the body now, and not scan it first and compile it later.
  const code = `return(function(${rewriter.nameOf("account")},${rewriter.nameOf("step")}){return(${generate(node, OUTPUT).code})})`;
  const factory = new Function([...own, ...names].join(), code);
  const helperValues = used.map((name) => helpers[name]);
  return {
    sites: listSites(rewriter.sites),
    loops,
    soleStatement: isEntered ? rewriter.sites.findIndex(({ form }) => form === "statement") : undefined,
    instantiate: (table, values) =>
      factory(
        ...helperValues,
        ...bound.map((name) => (helpers[name] as SiteHelper).bind(undefined, table)),
        table,
        ...values,
      ),
  };
}

function blockOf(parsed: Body): t.BlockStatement {
  if (parsed.type !== "Program")
    return builders.blockStatement([locate(builders.returnStatement(parsed), parsed)]);
  const block = builders.blockStatement(parsed.body, parsed.directives);
  const marking = takeDirective(block, fail);
  if (marking) {
    fail(marking.node, `"${marking.node.value.value}" has no place here; the "mode" option sets the mode`);
  }
  return block;
}

function functionOf(parameters: readonly string[], body: t.BlockStatement): t.FunctionExpression {
  const params = parameters.map((name) => builders.identifier(name));
  return { type: "FunctionExpression", params, body, generator: false, async: false };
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
