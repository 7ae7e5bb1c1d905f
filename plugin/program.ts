// Rewrites one file, and gives it the import and the table of sites that its rewrites need.
import type * as t from "@babel/types";
import type { Mode } from "../runtime/tooling/table.js";
import { preserveCoverage } from "./coverage/preserve.js";
import { takeDirective, warnOfNearDirectives } from "./directives.js";
import { encodeTable } from "./encode-table.js";
import { visitChildren } from "./rewrite/children.js";
import { renameOwnRequire } from "./rewrite/own-require.js";
import { Rewriter } from "./rewrite/rewriter.js";
import type { Environment } from "./rewrite/environment.js";
import { boundRole, SITE_HELPERS } from "./rewrite/site-helpers.js";
import type { SiteHelperName } from "./rewrite/site-helpers.js";
import { declareTemporaries } from "./rewrite/temporaries.js";
import { visit } from "./rewrite/visit.js";
import { shapeOfPattern } from "./shapes/keep.js";
import { moveOf, SHAPES } from "./shapes/table.js";
import { hashSource } from "./source-hash.js";
import { oddWordOf } from "./spelling/odd-word.js";

export interface FileOptions {
  readonly all: Mode | undefined;
  readonly wide: boolean;
  readonly keep: readonly string[];
  readonly file: string;
  readonly helpersModule: string;
  readonly usesImport: boolean;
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
  });
  const temporaries = { held: 0, count: 0 };
  const wide = !!mode && rewriter.widens(program, marking?.wide);
  rewriter.within({ mode, outermost, wide, temporaries }, () => visitChildren(rewriter, program));
  const bindings = [...rewriter.siteHelpers].sort().map((name) => bindToTable(rewriter, name));
  if (rewriter.helpers.size === 0) return false;

  // First, so that the helpers are loaded before any module that imports this one in a circle.
  const imports = importHelpers(rewriter, options);
  // The file's opening comments are often pragmas or a licence, which have to stay at the top.
  imports.leadingComments = program.body[0].leadingComments?.filter(({ loc }) => {
    return loc && loc.end.line + 1 < (program.body[0].loc?.start.line ?? 0);
  });
  if (!options.usesImport) renameOwnRequire(rewriter, program);
  program.body.unshift(imports, ...declareTemporaries(rewriter, temporaries));
  program.body.push(...bindings, declareTable(rewriter, options.file));
  keepCoverage?.();
  return true;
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

function declareTable(rewriter: Rewriter, file: string): t.Statement {
  const { t, environment, sites } = rewriter;
  const table = t.valueToNode(encodeTable(file, hashSource(environment.source), sites));
  return t.functionDeclaration(rewriter.id("sites"), [], t.blockStatement([t.returnStatement(table)]));
}
