import path from "node:path";
import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import { MENTIONS_DIRECTIVE } from "./directives.js";
import { readOptions } from "./options.js";
import type { PluginOptions } from "./options.js";
import { rewriteProgram } from "./program.js";
import { mocksModules } from "./rewrite/exemptions.js";
import type { Environment } from "./rewrite/rewriter.js";
import { cachedTemplates } from "./templates.js";

export type BabelApi = typeof Babel & Babel.ConfigAPI;

// The head of the table that `declareTable` writes, which minifiers may have renamed and requoted.
const COMPILED_TABLE = /return\s*\[\s*1,\s*(["'`]).*?\1,\s*(["'`])[0-9a-f]{16}\2,/;

export function createPlugin(api: BabelApi, options: PluginOptions): Babel.PluginObj {
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  const settings = readOptions(options);
  const { all } = settings;
  const template = cachedTemplates(api.template);
  return {
    name: "to-robust",
    visitor: {
      // Babel merges the visitors of all plugins. Doing all the work here sees the source before they change it.
      Program(program, { file }) {
        const source = file.code ?? "";
        // A second pass over compiled code must change nothing.
        const unmarked = all && COMPILED_TABLE.test(source) ? undefined : all;
        if (!unmarked && source && !MENTIONS_DIRECTIVE.test(source)) return;
        const environment: Environment = {
          types: api.types,
          template,
          source,
          prefix: mocksModules(source) ? "mock_" : "_",
          isNameTaken: (name) => program.scope.hasUid(name),
          fail(node, message) {
            throw program.hub.buildError(node, message, SyntaxError);
          },
        };
        const changed = rewriteProgram(program.node, environment, {
          ...settings,
          all: unmarked,
          file: relativeName(file.opts),
          usesImport: usesImport(program.node, file.opts.filename ?? ""),
        });
        if (!changed) return;
        // Later plugins rely on Babel's record of bindings: the TypeScript one would drop our import without it.
        if (hasOtherPlugins(file.opts)) program.scope.crawl();
        // Babel would walk all that we built, for no one, and take longer over it than we did.
        else program.skip();
      },
    },
  };
}

function relativeName({ filename, root, cwd }: Babel.TransformOptions): string {
  if (!filename) return "unknown";
  return path.relative(root ?? cwd ?? "", filename).replaceAll(path.sep, "/");
}

function usesImport(program: t.Program, filename: string): boolean {
  return program.sourceType === "module" && !/\.c[jt]s$/.test(filename);
}

function hasOtherPlugins({ plugins, presets }: Babel.TransformOptions): boolean {
  return plugins?.length !== 1 || (presets?.length ?? 0) > 0;
}
