// The state that all rewrites of one file or lambda share.
import type * as t from "@babel/types";
import type { Place } from "../../runtime/tooling/records.js";
import type { Form, SiteEntry, ViewForm, ViewSiteEntry } from "../../runtime/tooling/table.js";
import type * as helpers from "../../runtime/helpers.js";
import { globalContextsIn } from "../analysis/contexts.js";
import { Facts } from "../analysis/facts.js";
import { Provisions } from "../analysis/provisions.js";
import { Uses } from "../analysis/uses.js";
import { placeOf } from "../places.js";
import { ShapeSurvey } from "../shapes/survey.js";
import { LANGUAGE_SHAPES } from "../shapes/table.js";
import type { Types } from "../syntax.js";
import { OWN_NAME } from "../templates.js";
import { ViewPlan } from "../view/plan/plan.js";
import type { Environment, SourceFile } from "./environment.js";
import type { Region } from "./region.js";
import { boundRole, IN_GLOBAL_MODE } from "./site-helpers.js";
import type { SiteHelperName } from "./site-helpers.js";

export type HelperName = keyof typeof helpers;

const NO_NAMES = new Set<string>();

export class Rewriter {
  readonly t: Types;
  readonly facts: Facts;
  readonly shapes: ShapeSurvey;
  /** Knows of wide code alone. */
  readonly uses: Uses;
  /** Knows of view code alone. */
  readonly views: ViewPlan;
  /** The globals that the file makes contexts of. */
  readonly contexts: ReadonlySet<string>;
  readonly sites: SiteEntry[] = [];
  /** They have a table, and so numbers, of their own. */
  readonly viewSites: ViewSiteEntry[] = [];
  /** For a chain in wide code, the site that goes on to test its value. */
  readonly nextSites = new Map<t.Node, number>();
  readonly helpers = new Set<HelperName>();
  readonly siteHelpers = new Set<SiteHelperName>();
  region: Region = { mode: undefined, temporaries: undefined };
  /** Of the nearest function around the code being walked that has one. */
  functionName: string | undefined;
  private readonly provisions: Provisions | undefined;
  private readonly names = new Map<string, string>();
  private nameSuffix = "";

  constructor(
    readonly environment: Environment,
    root: t.Node,
    private readonly visitor: (rewriter: Rewriter, node: t.Node) => t.Node,
    readonly file?: SourceFile,
  ) {
    this.t = environment.types;
    this.facts = new Facts(this.t, root);
    this.uses = new Uses(this.t, this.facts);
    this.views = new ViewPlan(this.t, this.facts);
    this.shapes = new ShapeSurvey(file?.shapes ?? LANGUAGE_SHAPES);
    const mayMakeContexts = file && /\bcontexts?\b/.test(environment.source);
    this.contexts = mayMakeContexts ? globalContextsIn(this.t, this.facts, root) : NO_NAMES;
    // A lambda has no author, so it expects nothing.
    this.provisions = file && new Provisions(this.t, this.facts, root);
  }

  /** Rewrites a node, and returns what takes its place. */
  visit<Node extends t.Node = t.Expression>(node: t.Node): Node {
    return this.visitor(this, node) as Node;
  }

  within<Result>(region: Region, walk: () => Result): Result {
    const outer = this.region;
    this.region = region;
    const result = walk();
    this.region = outer;
    return result;
  }

  /** Whether a function or file that starts a mode is wide. Call it before any of that is rewritten. */
  widens(node: t.Node, isAsked = false): boolean {
    const wide = isAsked || !!this.environment.wide;
    if (wide && !this.region.wide) this.uses.add(node);
    return wide;
  }

  /** The results of an operation or call that its function has provided for. */
  expectedOf(node: t.Node): number {
    return this.provisions?.expectedOf(node) ?? 0;
  }

  /** Whether a loop may need a node's plain course to end, so that it is no site. */
  endsLoop(node: t.Node): boolean {
    return !!this.provisions?.endsLoop(node);
  }

  /** Numbers a site. Call it before the node's children are rewritten, since they tell its place. */
  addSite(node: t.Node, type: Place["type"], form: Form | ViewForm, given = -1): number {
    const { mode, frame, statement, isOwnBody, caught = false, view } = this.region;
    const { line, column, nth } = placeOf(node, type, this.environment.source);
    if (view) {
      const isAlwaysSoft = view.rendering === "always";
      return (
        this.viewSites.push({
          form: form as ViewForm,
          line,
          column,
          nth,
          function: this.functionName,
          isAlwaysSoft,
        }) - 1
      );
    }
    const parent = (isOwnBody ? statement : undefined) ?? frame?.root;
    const site = {
      form: form as Form,
      mode: mode as SiteEntry["mode"],
      line,
      column,
      nth,
      caught,
      given,
      parent,
      function: this.functionName,
      expects: this.expectedOf(node),
    };
    return this.sites.push(site) - 1;
  }

  /** What is rewritten after this has sites, helpers and names of its own. */
  beginSection(index: number): void {
    this.nameSuffix = index > 0 ? `$${index}` : "";
    this.sites.length = this.viewSites.length = 0;
    for (const used of [this.helpers, this.siteHelpers, this.names]) used.clear();
  }

  /** A name of ours that nothing in the source has. */
  nameOf(role: string): string {
    let name = this.names.get(role);
    if (name === undefined) {
      name = this.environment.prefix + role + this.nameSuffix;
      while (this.facts.hasName(name) || this.environment.isNameTaken?.(name)) name += "$";
      this.names.set(role, name);
    }
    return name;
  }

  id(role: string): t.Identifier {
    return this.t.identifier(this.nameOf(role));
  }

  helperId(name: HelperName): t.Identifier {
    this.helpers.add(name);
    return this.id(name);
  }

  helper(name: HelperName, args: t.CallExpression["arguments"]): t.CallExpression {
    return this.t.callExpression(this.helperId(name), args);
  }

  /** Builds statements from a template, in which `$name` is a helper, `_name` one of our names, and `NAME` is given. */
  expand(code: string, given: Record<string, unknown> = {}): t.Statement[] {
    const values = { ...given };
    for (const [placeholder, sign, role] of code.matchAll(OWN_NAME)) {
      values[placeholder.toUpperCase()] ??= this.id(role);
      if (sign === "$") this.helpers.add(role as HelperName);
    }
    return this.environment.template(code)(values);
  }

  /** The two arguments that address a site. */
  address(site: number): t.Expression[] {
    return [this.id(this.region.view ? "views" : "sites"), this.t.numericLiteral(site)];
  }

  /** The current call's account: undefined until its first fault, and false outside any call. */
  account(): t.Expression {
    const { frame, isOwnBody } = this.region;
    if (!frame) return this.t.booleanLiteral(false);
    frame.isUsed = true;
    if (!isOwnBody) frame.isCaptured = true;
    return this.id("account");
  }

  /**
   * A site's slow path. In Global mode it is this path that opens the account, so a call with no fault has none.
   *
   *   _operateAt(a, b, 0)  →  _resume(_account = _beginOperationAt(a, b, 0, _account))
   */
  faulting(
    name: keyof typeof IN_GLOBAL_MODE,
    operands: t.Expression[],
    site: number,
    at: t.Node,
  ): t.Expression {
    const { t } = this;
    const { mode, frame } = this.region;
    const callAt = (helper: SiteHelperName, ...rest: t.Expression[]): t.Expression => {
      this.siteHelpers.add(helper);
      return t.callExpression(locate(this.id(boundRole(helper)), at), [
        ...operands,
        t.numericLiteral(site),
        ...rest,
      ]);
    };
    if ((mode !== "global" && mode !== "rerun") || frame?.hosted) return callAt(name);
    const begun = callAt(IN_GLOBAL_MODE[name], this.account());
    const account = frame ? t.assignmentExpression("=", this.id("account"), begun) : begun;
    return t.callExpression(locate(this.helperId("resume"), at), [account]);
  }
}

/** Maps generated code to the line of the source that it stands for. */
export function locate<Node extends t.Node>(node: Node, original: t.Node): Node {
  const { loc } = original;
  // Without the original's `identifierName`, which would name the wrong thing.
  if (loc) node.loc = { start: loc.start, end: loc.end, filename: loc.filename, identifierName: undefined };
  return node;
}
