// Rewrites one file, and gives it the import and the table of sites that its rewrites need.
import type * as t from "@babel/types";
import type { Mode } from "../runtime/tooling/table.js";
import { preserveCoverage } from "./coverage/preserve.js";
import { takeDirective, warnOfNearDirectives } from "./directives.js";
import { encodeTable } from "./encode-table.js";
import { concealCoverageCommas } from "./rewrite/jsx.js";
import { renameOwnRequire } from "./rewrite/own-require.js";
import { Rewriter } from "./rewrite/rewriter.js";
import type { Environment } from "./rewrite/environment.js";
import type { Region } from "./rewrite/region.js";
import { boundRole, SITE_HELPERS } from "./rewrite/site-helpers.js";
import type { SiteHelperName } from "./rewrite/site-helpers.js";
import { declareTemporaries } from "./rewrite/temporaries.js";
import { visit } from "./rewrite/visit.js";
import { shapeOfPattern } from "./shapes/keep.js";
import { maySplitByExport } from "./shapes/routes.js";
import { moveOf, SHAPES } from "./shapes/table.js";
import { hashSource } from "./source-hash.js";
import { oddWordOf } from "./spelling/odd-word.js";
import { encodeViewTable } from "./view/encode-table.js";
import type { EmbeddedHoles } from "./view/plan/embedded.js";

export interface FileOptions {
  readonly all: Mode | undefined;
  readonly wide: boolean;
  readonly keep: readonly string[];
  readonly file: string;
  readonly helpersModule: string;
  readonly usesImport: boolean;
  readonly isAnnotated: boolean;
  readonly holes: EmbeddedHoles | undefined;
}

/** Returns whether any code was rewritten. */
export function rewriteProgram(program: t.Program, environment: Environment, options: FileOptions): boolean {
  warnOfNearDirectives(program, options.file);
  const marking = takeDirective(program, environment.fail);
  if (marking?.mode === "off") return false;
  // All the functions of such a file are worklets.
  const outermost = moveOf(program) === "sent" ? undefined : (marking?.mode ?? options.all);
  const mode = outermost === "global" || outermost === "rerun" ? "local" : outermost;

  const keepCoverage = preserveCoverage(environment.types, program);
  const rewriter = new Rewriter({ ...environment, wide: options.wide }, program, visit, {
    name: options.file,
    shapes: [...SHAPES, ...options.keep.map(shapeOfPattern)],
    oddWordOf,
    isAnnotated: options.isAnnotated,
  });
  const view = mode === "view" ? ({ rendering: "never" } as const) : undefined;
  if (view) rewriter.views.add(program);
  if (view) options.holes?.forEach((hole, node) => rewriter.views.embed(node, hole));
  const region = { mode, outermost, view, wide: !!mode && rewriter.widens(program, marking?.wide || !!view) };
  const groups = maySplitByExport(program) ? program.body.map((statement) => [statement]) : [program.body];
  const sections = groups.map((statements, index) => {
    rewriter.beginSection(index);
    return rewriteSection(rewriter, statements, region, options);
  });
  program.body = sections.flatMap(({ body }) => body);
  const opening = sections.flatMap((section) => section.opening);
  if (opening.length === 0) return false;

  // The file's opening comments are often pragmas or a licence, which have to stay at the top.
  opening[0].leadingComments = program.body[0].leadingComments?.filter(({ loc }) => {
    return loc && loc.end.line + 1 < (program.body[0].loc?.start.line ?? 0);
  });
  if (!options.usesImport) renameOwnRequire(rewriter, program);
  // First, so that the helpers are loaded before any module that imports this one in a circle.
  program.body = [...opening, ...program.body, ...sections.flatMap(({ closing }) => closing)];
  if (keepCoverage) {
    keepCoverage();
    concealCoverageCommas(environment.types, program);
  }
  return true;
}

/** Top-level statements that share an import, temporaries and a table, with those. Most files are one section. */
type Section = Record<"opening" | "body" | "closing", t.Statement[]>;

function rewriteSection(
  rewriter: Rewriter,
  statements: t.Statement[],
  region: Omit<Region, "temporaries">,
  options: FileOptions,
): Section {
  const temporaries = { held: 0, count: 0 };
  const body = rewriter.within({ ...region, temporaries }, () =>
    statements.map((statement) => rewriter.visit<t.Statement>(statement)),
  );
  const bindings = [...rewriter.siteHelpers].sort().map((name) => bindToTable(rewriter, name));
  if (rewriter.helpers.size === 0) return { opening: [], body, closing: [] };
  const opening = [importHelpers(rewriter, options), ...declareTemporaries(rewriter, temporaries)];
  const closing = [...bindings, ...declareTables(rewriter, options.file)];
  return { opening, body, closing };
}

function importHelpers(rewriter: Rewriter, { helpersModule, usesImport }: FileOptions): t.Statement {
  const { t } = rewriter;
  const names = [...rewriter.helpers].sort();
  const from = t.stringLiteral(helpersModule);
  if (usesImport) {
    return t.importDeclaration(
      names.map((name) => t.importSpecifier(rewriter.id(name), t.identifier(name))),
      from,
    );
  }
  const pattern = t.objectPattern(
    names.map((name) => t.objectProperty(t.identifier(name), rewriter.id(name))),
  );
  return t.variableDeclaration("const", [
    t.variableDeclarator(pattern, t.callExpression(t.identifier("require"), [from])),
  ]);
}

function bindToTable(rewriter: Rewriter, name: SiteHelperName): t.Statement {
  const { t } = rewriter;
  const parameters = (): t.Identifier[] => SITE_HELPERS[name].map((each) => t.identifier(each));
  const call = rewriter.helper(name, [rewriter.id("sites"), ...parameters()]);
  return t.functionDeclaration(
    rewriter.id(boundRole(name)),
    parameters(),
    t.blockStatement([t.returnStatement(call)]),
  );
}

function declareTables(rewriter: Rewriter, file: string): t.Statement[] {
  const { t, environment, sites, viewSites } = rewriter;
  const hash = hashSource(environment.source);
  const declare = (role: string, table: unknown[]): t.Statement =>
    t.functionDeclaration(rewriter.id(role), [], t.blockStatement([t.returnStatement(t.valueToNode(table))]));
  // View code with no site has a table too, which tells a second pass that the file has been compiled.
  return [
    ...(sites.length > 0 ? [declare("sites", encodeTable(file, hash, sites))] : []),
    ...(viewSites.length > 0 || sites.length === 0
      ? [declare("views", encodeViewTable(file, hash, viewSites))]
      : []),
  ];
}
