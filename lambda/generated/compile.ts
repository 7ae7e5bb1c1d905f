// Turns a lambda's text into code, with the plugin's rewrites but without Babel's pipeline around them.
import generate from "@babel/generator";
import template from "@babel/template";
import type * as t from "@babel/types";
import type { SiteEntry, SiteLists } from "../../runtime/tooling/table.js";
import { takeDirective } from "../../plugin/directives.js";
import { functionNamesOf, listSites } from "../../plugin/encode-table.js";
import { rewriteMarked } from "../../plugin/rewrite/functions.js";
import { locate, Rewriter } from "../../plugin/rewrite/rewriter.js";
import type { Frame } from "../../plugin/rewrite/region.js";
import type { HelperName } from "../../plugin/rewrite/rewriter.js";
import { boundRole } from "../../plugin/rewrite/site-helpers.js";
import type { SiteHelperName } from "../../plugin/rewrite/site-helpers.js";
import { visit } from "../../plugin/rewrite/visit.js";
import { cachedTemplates } from "../../plugin/templates.js";
import type { Definition } from "../definition.js";
import { parseBody, parseStatements, soleExpression, withinDepth } from "../parse.js";
import type { Body } from "../parse.js";
import { builders } from "./builders.js";
import { MAY_SUSPEND, rewriteOwnCall, roleOfCall } from "./calls.js";
import type { BuildCall, OwnCall, OwnCalls } from "./calls.js";
import { rewriteLongChain } from "./long-chains.js";
import { asyncArguments, MAY_PROMISE, notePromises } from "./promises.js";
import { countSteps, MAY_LOOP } from "./steps.js";

/** Source text that an atom puts before, or in place of, a statement. */
export interface Splice {
  readonly line: number;
  readonly column: number;
  readonly type: "add" | "swap";
  readonly source: string;
}

export type Factory = (...values: unknown[]) => unknown;

/** It holds nothing of one lambda, so lambdas of the same definition can share it. */
export interface Compiled {
  readonly sites: SiteLists<number[]>;
  readonly functionNames: readonly string[];
  readonly calls: readonly OwnCall[];
  readonly loops: boolean;
  /** Of a body that loops: whether it has functions, which may go on spending a call's steps after it. */
  readonly hasFunctions: boolean;
  readonly soleStatement: number | undefined;
  readonly helpers: readonly HelperName[];
  readonly siteHelpers: readonly SiteHelperName[];
  /** A function of the helpers, the site helpers, the table, the calls, and the values of the given names. */
  readonly factory: Factory;
}

interface CompileOptions {
  /** The body's tree, which is then spent. */
  readonly parsed?: Body;
  readonly splices?: readonly Splice[];
  readonly buildCall?: BuildCall;
  readonly makeFunction?: (parameters: string, code: string) => unknown;
}

const templates = cachedTemplates(template);
const OUTPUT = { compact: true, comments: false };

export function compile(definition: Definition, options: CompileOptions = {}): Compiled {
  return withinDepth(() => compileUnchecked(definition, options));
}

function compileUnchecked(definition: Definition, options: CompileOptions): Compiled {
  const { names, body, mode, wide } = definition;
  const { parsed = parseBody(body), splices = [], buildCall, makeFunction = Function } = options;
  // Most bodies are one expression, which compiles sooner without the code that enters a statement.
  const isEntered = mode === "global" && soleExpression(parsed) !== undefined && splices.length === 0;
  const node = functionOf(definition.parameters, blockOf(parsed));
  // The analysis has to know that these names are no globals.
  const outer = functionOf(names, builders.blockStatement([builders.returnStatement(node)]));
  const isNameTaken = (name: string): boolean => splices.some(({ source }) => source.includes(name));
  const calls: OwnCall[] = [];
  const contextNames = names.slice(0, definition.contextCount);
  const own: OwnCalls = { outer, contextNames, build: buildCall, found: calls };
  const maySuspend = MAY_SUSPEND.test(body);
  const visitOwn: typeof visit = (rewriter, child) =>
    (child.type === "CallExpression" && !maySuspend && rewriteOwnCall(rewriter, child, own)) ||
    (child.type === "BinaryExpression" && rewriteLongChain(rewriter, child)) ||
    visit(rewriter, child);
  const loops = MAY_LOOP.test(body) || splices.some(({ source }) => MAY_LOOP.test(source));
  const callbacks = loops && MAY_PROMISE.test(body) && asyncArguments(node);
  const rewriter = new Rewriter(
    { types: builders, template: templates, source: body, fail, prefix: "_", isNameTaken, wide },
    outer,
    visitOwn,
  );
  const frame: Frame = { hosted: true, isEntered, isUsed: false, isCaptured: false };
  if (splices.length > 0)
    frame.splice = (site, statement) => spliced(splices, rewriter.sites[site], statement);
  if (mode === "local") rewriteMarked(rewriter, node, "local", undefined);
  else rewriteMarked(rewriter, node, "rerun", frame);
  const name = (role: string): string => rewriter.nameOf(role);
  if (callbacks) notePromises(node.body, callbacks, name("budget"));
  const hasFunctions = loops && countSteps(node.body, name("budget"));

  const helpers = [...rewriter.helpers];
  const siteHelpers = [...rewriter.siteHelpers];
  const parameters = [
    ...[...helpers, ...siteHelpers.map(boundRole), "sites", "calls"].map(name),
    ...names,
  ].join();
  const constants = (buildCall ? calls : []).map(
    (_, number) => `const ${name(roleOfCall(number))}=${name("calls")}[${number}];`,
  );
  // The parentheses make the engine compile the body now, and not scan it first and compile it later.
  const code = `${constants.join("")}return(function(${name("account")},${name("budget")}){return(${generate(node, OUTPUT).code})})`;
  return {
    sites: listSites(rewriter.sites),
    functionNames: functionNamesOf(rewriter.sites),
    calls,
    loops,
    hasFunctions,
    soleStatement: isEntered ? rewriter.sites.findIndex(({ form }) => form === "statement") : undefined,
    helpers,
    siteHelpers,
    factory: makeFunction(parameters, code) as Factory,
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

function spliced(splices: readonly Splice[], site: SiteEntry, statement: t.Statement[]): t.Statement[] {
  const statementsOf = (type: Splice["type"]): t.Statement[][] =>
    splices
      .filter((splice) => splice.line === site.line && splice.column === site.column && splice.type === type)
      .map(({ source }) => parseStatements(source).body);
  return [...statementsOf("add").flat(), ...(statementsOf("swap").at(-1) ?? statement)];
}

function fail({ loc }: t.Node, message: string): never {
  throw new SyntaxError(`lambda: ${message} (${loc?.start.line}:${loc?.start.column})`);
}
