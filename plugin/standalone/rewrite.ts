// Runs the rewrites on one function, without Babel's pipeline around them.
import template from "@babel/template";
import type * as t from "@babel/types";
import type { SiteEntry, SiteLists } from "../../runtime/tooling/table.js";
import { takeDirective } from "../directives.js";
import type { Fail } from "../directives.js";
import { functionNamesOf, listSites } from "../encode-table.js";
import { rewriteMarked } from "../rewrite/functions.js";
import type { Frame } from "../rewrite/region.js";
import { locate, Rewriter } from "../rewrite/rewriter.js";
import type { HelperName } from "../rewrite/rewriter.js";
import { boundRole } from "../rewrite/site-helpers.js";
import type { SiteHelperName } from "../rewrite/site-helpers.js";
import { visit } from "../rewrite/visit.js";
import { cachedTemplates } from "../templates.js";
import { builders } from "./builders.js";
import type { Definition } from "./definition.js";
import { rewriteGivenCall, roleOfCall } from "./given-calls.js";
import type { BuildCall, GivenCall, GivenCalls } from "./given-calls.js";
import { rewriteLongChain } from "./long-chains.js";

export interface RewriteOptions {
  readonly fail: Fail;
  /** The body is one statement, which the host enters itself. */
  readonly isEntered: boolean;
  /** Gives what runs in place of a statement. */
  readonly splice?: (site: SiteEntry, statement: t.Statement[]) => t.Statement[];
  /** Whether spliced code may use a name. */
  readonly isNameTaken?: (name: string) => boolean;
  readonly buildCall?: BuildCall;
}

/** What a host has to give the function, and to know of it. It holds no syntax tree. */
export interface Linkage {
  readonly sites: SiteLists<number[]>;
  readonly functionNames: readonly string[];
  /** The site of the statement that the host has to enter. */
  readonly soleStatement: number | undefined;
  readonly calls: readonly GivenCall[];
  readonly helpers: readonly HelperName[];
  /** Helpers that it needs with their first argument, the table, already bound. */
  readonly siteHelpers: readonly SiteHelperName[];
}

export interface Rewritten {
  readonly node: t.FunctionExpression;
  readonly linkage: Linkage;
  /** Its names for the helpers, the site helpers, the table, the array of calls and the given values, in that order. */
  readonly inputs: readonly string[];
  /** Its name for the account of the running call. */
  readonly account: string;
  /** Code that has to run once before it, where it can see those inputs. */
  readonly prologue: string;
  /** A name that nothing in it has. */
  newName(role: string): string;
}

const templates = cachedTemplates(template);

/** A given call is dispatched after its arguments, by when a call that has been suspended might have ended. */
const MAY_SUSPEND = /\b(await|yield)\b/;

export function rewriteStandalone(
  { parameters, names, contextCount, body: source, mode, wide }: Definition,
  body: t.Expression | t.Program,
  { fail, isEntered, splice, isNameTaken, buildCall }: RewriteOptions,
): Rewritten {
  const node = functionOf(parameters, blockOf(body, fail));
  // The analysis has to know that these names are no globals.
  const outer = functionOf(names, builders.blockStatement([builders.returnStatement(node)]));
  const given: GivenCalls = {
    outer,
    contextNames: names.slice(0, contextCount),
    build: buildCall,
    found: [],
  };
  const maySuspend = MAY_SUSPEND.test(source);
  const rewriter = new Rewriter(
    { types: builders, template: templates, source, fail, prefix: "_", isNameTaken, wide },
    outer,
    (self, child) =>
      (child.type === "CallExpression" && !maySuspend && rewriteGivenCall(self, child, given)) ||
      (child.type === "BinaryExpression" && rewriteLongChain(self, child)) ||
      visit(self, child),
  );
  const { sites } = rewriter;
  const frame: Frame = { hosted: true, isEntered, isUsed: false, isCaptured: false };
  if (splice) frame.splice = (site, statement) => splice(sites[site], statement);
  if (mode === "local") rewriteMarked(rewriter, node, "local", undefined);
  else rewriteMarked(rewriter, node, "rerun", frame);

  const helpers = [...rewriter.helpers];
  const siteHelpers = [...rewriter.siteHelpers];
  const name = (role: string): string => rewriter.nameOf(role);
  return {
    node,
    linkage: {
      sites: listSites(sites),
      functionNames: functionNamesOf(sites),
      soleStatement: isEntered ? sites.findIndex(({ form }) => form === "statement") : undefined,
      calls: given.found,
      helpers,
      siteHelpers,
    },
    inputs: [...[...helpers, ...siteHelpers.map(boundRole), "sites", "calls"].map(name), ...names],
    account: name("account"),
    prologue: buildCall
      ? `const [${given.found.map((_, number) => name(roleOfCall(number)))}]=${name("calls")};`
      : "",
    newName: name,
  };
}

function blockOf(body: t.Expression | t.Program, fail: Fail): t.BlockStatement {
  if (body.type !== "Program") return builders.blockStatement([locate(builders.returnStatement(body), body)]);
  const block = builders.blockStatement(body.body, body.directives);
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
