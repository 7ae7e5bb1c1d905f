// The plugin for webpack, and for Rspack, which has the same interface.
import { createHash } from "node:crypto";
import path from "node:path";
import { COMPONENT, DEPENDENCY, SCRIPT } from "./files.js";
import { encodeOptions } from "./loader-options.js";
import type { LoaderOptions } from "./loader-options.js";
import type { Options } from "./options.js";
import { borrowsRuntime, runtimePattern } from "./packages.js";
import { DIRECTIVE_START, Uncompiled } from "./uncompiled.js";
import { checkVersion } from "./versions.js";

export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

type Cache = { type?: string; version?: string } | boolean | undefined;

interface Hook<Argument> {
  tap(options: string | { name: string; stage: number }, listener: (argument: Argument) => void): void;
}

interface Source {
  source(): string | Buffer;
}

interface Module {
  readonly type: string;
  readonly resource?: string;
  /** Those that were joined to make this one. */
  readonly modules?: Iterable<Module>;
  originalSource(): Source | null;
}

interface Compilation {
  readonly modules: Iterable<Module>;
  readonly hooks: { processAssets: Hook<Record<string, Source>> };
}

interface Compiler {
  readonly context: string;
  readonly modifiedFiles?: ReadonlySet<string>;
  readonly options: { module: { rules: unknown[] }; cache: Cache; experiments?: { cache?: Cache } };
  readonly hooks: { compilation: Hook<Compilation> };
  readonly webpack?: {
    version: string;
    rspackVersion?: string;
    Compilation: { PROCESS_ASSETS_STAGE_PRE_PROCESS: number };
    NormalModuleReplacementPlugin: new (
      requests: RegExp,
      change: (request: { context: string }) => void,
    ) => { apply(compiler: Compiler): void };
  };
}

export function loaderFor(options: Options, isTurbopack = false): { loader: string; options: LoaderOptions } {
  return { loader: path.join(__dirname, "loader.js"), options: { ...encodeOptions(options), isTurbopack } };
}

export function webpackLike(options: Options): WebpackPlugin {
  return { apply: (compiler) => apply(compiler as Compiler, options) };
}

function apply(compiler: Compiler, options: Options): void {
  const { webpack, context: root } = compiler;
  const loader = loaderFor(options);
  const linker = { ...loader, loader: path.join(__dirname, "components/link-loader.js") };
  compiler.options.module.rules.push(
    // Loaders run from last to first, so this one sees the source as written.
    { enforce: "pre", test: [SCRIPT, COMPONENT], exclude: DEPENDENCY, use: [loader] },
    { enforce: "post", test: /\.vue(?:\.[jt]sx?)?$/, exclude: DEPENDENCY, use: [linker] },
  );
  // Before version 5, a compiler does not tell its own.
  if (!webpack) return checkVersion("webpack");
  checkVersion(webpack.rspackVersion ? "@rspack/core" : "webpack", webpack.rspackVersion ?? webpack.version);

  // A cache on disk knows a loader's options only by their place in the config, and a package by its version.
  for (const cache of [compiler.options.cache, compiler.options.experiments?.cache]) {
    if (typeof cache !== "object" || cache.type === "memory") continue;
    cache.version = `${cache.version ?? ""}|to-robust:${hashOf(loader.options)}`;
  }

  new webpack.NormalModuleReplacementPlugin(runtimePattern(options), (request) => {
    if (borrowsRuntime(options, request.context, root)) request.context = root;
  }).apply(compiler);

  const beforeMinifying = { name: "to-robust", stage: webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS };
  compiler.hooks.compilation.tap("to-robust", (compilation) => {
    // A rebuild has to be quick, and the first build has spoken.
    if (compiler.modifiedFiles?.size) return;
    compilation.hooks.processAssets.tap(beforeMinifying, (assets) => {
      const isMarked = (name: string) =>
        SCRIPT.test(name.split("?")[0]) && assets[name].source().includes(DIRECTIVE_START);
      if (Object.keys(assets).some(isMarked))
        checkModules(compilation.modules, new Uncompiled(options, root));
    });
  });
}

function hashOf(options: LoaderOptions): string {
  return createHash("sha256").update(JSON.stringify(options)).digest("hex").slice(0, 16);
}

function checkModules(modules: Iterable<Module>, uncompiled: Uncompiled): void {
  for (const module of modules) {
    if (module.modules) checkModules(module.modules, uncompiled);
    else if (module.resource && module.type.startsWith("javascript")) {
      uncompiled.check(module.resource.split("?")[0], String(module.originalSource()?.source()));
    }
  }
}
