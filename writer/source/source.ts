// What the writer knows of a source before it edits anything.
import traverse from "@babel/traverse";
import type { NodePath, Scope } from "@babel/traverse";
import * as t from "@babel/types";
import type { Place } from "../../runtime/tooling/records.js";
import {
  Facts,
  Provisions,
  Uses,
  ViewPlan,
  isCall,
  isFunction,
  isMember,
  keyOfPlace,
  literalKey,
  nameOfKey,
  unwrap,
} from "../../plugin/source.js";
import type { FunctionSort } from "../../plugin/source.js";
import { sitesAt } from "./sites.js";
import type { Site } from "./sites.js";
import { styleOf } from "./style.js";
import type { Style } from "./style.js";

export interface WriteOptions {
  readonly isTypeScript?: boolean;
  /** Only a lambda's own repairs may carry source text. A file of repairs is never trusted with code. */
  readonly isLambda?: boolean;
  /** Names that other files declare in a scope which this one shares. */
  readonly takenNames?: ReadonlySet<string>;
}

interface Analysis {
  readonly provisions: Provisions;
  readonly uses: Uses;
}

interface Screen {
  readonly plan: ViewPlan;
  readonly sorts: ReadonlyMap<t.Node, FunctionSort>;
}

export class Source {
  readonly isLambda: boolean;
  readonly takenNames: ReadonlySet<string>;
  readonly style: Style;
  readonly program: NodePath<t.Program>;
  /** The whole source, if it is a lambda's expression. */
  readonly expression: NodePath | undefined;
  /** By the keys of their places. */
  readonly sites = new Map<string, Site>();
  private readonly memberNames = new Set<string | undefined>();
  private readonly scopes = new Set<Scope>();
  private planned: Screen | undefined;
  private analysed: Analysis | undefined;

  constructor(
    readonly text: string,
    private readonly root: t.Node,
    { isTypeScript = false, isLambda = false, takenNames = new Set() }: WriteOptions,
  ) {
    this.isLambda = isLambda;
    this.takenNames = takenNames;
    const paths = pathsOf(root);
    this.program = paths[0] as NodePath<t.Program>;
    this.expression = t.isProgram(root) ? undefined : paths.find(({ node }) => node === root);
    const written = paths.filter(({ node }) => node.loc);
    const nodes = written.map(({ node }) => node);
    this.style = styleOf(text, nodes, isTypeScript);
    for (const path of written) {
      for (const site of sitesAt(path, this.isExpressionBody(path), text))
        this.sites.set(keyOfPlace(site.place), site);
      this.scopes.add(path.scope);
      this.memberNames.add(memberDefinedBy(path));
    }
  }

  siteAt(place: Place): NodePath | undefined {
    return this.sites.get(keyOfPlace(place))?.path;
  }

  /** Whether any object, class or type in the source has a member of this name. */
  definesMember(name: string): boolean {
    return this.memberNames.has(name);
  }

  /** Whether any scope below the program's binds this name. */
  isShadowed(name: string): boolean {
    return [...this.scopes].some((scope) => scope.parent && scope.hasOwnBinding(name));
  }

  /** What the author has provided for, and which links lead to an effect. A lambda has no author. */
  analysis(): Analysis | undefined {
    if (this.isLambda || this.analysed) return this.analysed;
    const facts = new Facts(t, this.root);
    const uses = new Uses(t, facts);
    uses.add(this.root);
    return (this.analysed = { provisions: new Provisions(t, facts, this.root), uses });
  }

  /** The source as view code would read it. */
  screen(): Screen {
    if (this.planned) return this.planned;
    const plan = new ViewPlan(t, new Facts(t, this.root));
    plan.add(this.root);
    const sorts = new Map<t.Node, FunctionSort>();
    t.traverseFast(this.root, (node) => {
      if (isFunction(node)) sorts.set(node, plan.enter(node, hasViewDirective(node)));
    });
    return (this.planned = { plan, sorts });
  }

  /** An arrow's or a lambda's expression, which stands for the statement that returns it. */
  isExpressionBody(path: NodePath): boolean {
    const isBody = path.key === "body" && path.parent.type === "ArrowFunctionExpression";
    return path === this.expression || (isBody && !path.isBlockStatement());
  }

  textOf({ start, end }: t.Node): string {
    return this.text.slice(start!, end!);
  }

  /** The position of the first token at or after `position`. */
  tokenAfter(position: number): number {
    const spaceAndComments = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
    spaceAndComments.lastIndex = position;
    spaceAndComments.test(this.text);
    return spaceAndComments.lastIndex;
  }
}

/** Every path, from the program's down. */
function pathsOf(root: t.Node): NodePath[] {
  const program = t.isProgram(root) ? root : t.program([t.returnStatement(root as t.Expression)]);
  const paths: NodePath[] = [];
  traverse(t.file(program), { enter: (path) => void paths.push(path) });
  return paths;
}

const hasViewDirective = ({ body }: t.Function): boolean =>
  t.isBlockStatement(body) &&
  body.directives.some(({ value }) => /^use robust\b.*\bview\b/.test(value.value));

function memberDefinedBy({ node, parent }: NodePath): string | undefined {
  if (node.type === "AssignmentExpression") {
    const target = unwrap(node.left);
    return isMember(target) ? literalKey(target) : undefined;
  }
  if (node.type === "TSParameterProperty") return Object.keys(t.getBindingIdentifiers(node.parameter))[0];
  if (node.type === "ExportSpecifier") return nameOfKey(node.exported);
  if (parent.type === "ExportNamedDeclaration") return Object.keys(t.getOuterBindingIdentifiers(node))[0];
  if (isCall(node) && isMember(node.callee) && literalKey(node.callee) === "defineProperty") {
    return t.isStringLiteral(node.arguments[1]) ? node.arguments[1].value : undefined;
  }
  if (!("key" in node) || !node.key || parent.type === "ObjectPattern") return undefined;
  return "computed" in node && node.computed && t.isIdentifier(node.key) ? undefined : nameOfKey(node.key);
}
