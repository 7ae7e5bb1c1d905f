import path from "node:path";
import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import { hasViewDirective, warnOfCompiledJsx, warnOfLostDirectives } from "./earlier-passes.js";
import { MENTIONS_DIRECTIVE } from "./near-directives.js";
import { readOptions } from "./options.js";
import type { PluginOptions } from "./options.js";
import { inputMapOf, MAPPED_MARK, moveToOriginalPlaces, traceToAuthor } from "./original-places.js";
import { hasOtherPlugins, hasPlugin, SENTRY_ANNOTATIONS } from "./other-plugins.js";
import { rewriteProgram } from "./program.js";
import { mocksModules } from "./rewrite/exemptions.js";
import type { Environment } from "./rewrite/environment.js";
import type { Types } from "./syntax.js";
import { cachedTemplates } from "./templates.js";
import type { EmbeddedHoles } from "./view/plan/embedded.js";

export type BabelApi = typeof Babel & Babel.ConfigAPI;

// The head of a table that `declareTables` writes, which minifiers may have renamed and requoted.
const COMPILED_TABLE = /return\s*\[\s*[123],\s*(["'`]).*?\1,\s*(["'`])[0-9a-f]{8,16}\2,/;

const copiesOfTypes = new WeakMap<Types, Types>();

/** What a bundler's entry knows, and Babel does not. */
export interface Embedding {
  /** The source map of the tools before us, where Babel must not merge it into its own. */
  readonly earlierMap?: object;
  /** Keeps our names apart from those of another script in the same module. */
  readonly namePrefix?: string;
  /** In view code, those that belong to a template. */
  readonly holes?: EmbeddedHoles;
  /** Whether Sentry's plugin for the bundler comes after ours, and may annotate components. */
  readonly isAnnotated?: boolean;
}

export function createPlugin(
  api: BabelApi,
  options: PluginOptions,
  embedding: Embedding = {},
): Babel.PluginObj {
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
        const { filename } = file.opts;
        if (filename) warnOfLostDirectives(source, filename, relativeName(file.opts));
        // A second pass over compiled code must change nothing.
        const unmarked = all && COMPILED_TABLE.test(source) ? undefined : all;
        if (!unmarked && source && !MENTIONS_DIRECTIVE.test(source)) return;
        if (unmarked === "view" || hasViewDirective(source))
          warnOfCompiledJsx(source, relativeName(file.opts));
        const types = withoutGetters(api.types);
        const map = embedding.earlierMap ?? inputMapOf(file, source);
        const trace = map && filename && traceToAuthor(map, filename, source);
        const restorePlaces = trace ? moveToOriginalPlaces(types, program.node, trace) : undefined;
        const environment: Environment = {
          types,
          template,
          source: trace ? source + MAPPED_MARK : source,
          prefix: embedding.namePrefix ?? (mocksModules(source) ? "mock_" : "_"),
          isNameTaken: (name) => program.scope.hasUid(name),
          fail(node, message) {
            restorePlaces?.();
            throw program.hub.buildError(node, message, SyntaxError);
          },
        };
        const changed = rewriteProgram(program.node, environment, {
          ...settings,
          all: unmarked,
          file: relativeName(file.opts),
          holes: embedding.holes,
          isAnnotated: !!embedding.isAnnotated || hasPlugin(file.opts, SENTRY_ANNOTATIONS),
          usesImport: usesImport(program.node, filename ?? ""),
        });
        restorePlaces?.();
        if (!changed) return;
        // Later plugins rely on Babel's record of bindings: the TypeScript one would drop our import without it.
        if (hasOtherPlugins(file.opts)) program.scope.crawl();
        // Babel would walk all that we built, for no one, and take longer over it than we did.
        else program.skip();
      },
    },
  };
}

/** Babel exports each builder through a chain of getters. The copy is shared, since entries make a plugin for each file. */
function withoutGetters(types: Types): Types {
  if (!copiesOfTypes.has(types)) copiesOfTypes.set(types, { ...types });
  return copiesOfTypes.get(types)!;
}

function relativeName({ filename, root, cwd }: Babel.TransformOptions): string {
  if (!filename) return "unknown";
  return path.relative(root ?? cwd ?? "", filename).replaceAll(path.sep, "/");
}

function usesImport(program: t.Program, filename: string): boolean {
  return program.sourceType === "module" && !/\.c[jt]s$/.test(filename);
}
