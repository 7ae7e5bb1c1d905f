// The plugin for esbuild, and for Bun, which has a part of the same interface.
import fs from "node:fs";
import path from "node:path";
import { defineEntry } from "./entry.js";
import { checkOutput } from "./esbuild-output.js";
import type { BuildResult } from "./esbuild-output.js";
import { SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { borrowsRuntime, checkSharesRuntime, runtimePattern } from "./packages.js";
import { createTransform } from "./transform.js";
import { DIRECTIVE_START, Uncompiled } from "./uncompiled.js";
import { checkVersion } from "./versions.js";

interface Request {
  readonly path: string;
  readonly kind: string;
  readonly resolveDir: string;
}

interface Build {
  /** Bun has none. */
  readonly esbuild?: { version: string };
  readonly initialOptions?: {
    readonly absWorkingDir?: string;
    readonly bundle?: boolean;
    readonly format?: string;
    readonly loader?: Record<string, string>;
    metafile?: boolean;
  };
  onLoad(
    files: { filter: RegExp; namespace: string },
    load: (file: {
      path: string;
      with?: { type?: string };
    }) => { contents: string; loader: string } | undefined,
  ): void;
  onResolve(requests: { filter: RegExp }, resolve: (request: Request) => Promise<object> | undefined): void;
  onEnd(listener: (result: BuildResult) => void): void;
  resolve(path: string, from: Omit<Request, "path">): Promise<object>;
}

/**
 * Each call from esbuild costs about as much as bundling the file, so dependencies are ruled out by the filter.
 * Go's patterns cannot look ahead: a folder is not node_modules if it stops short of that name, departs from it or goes on.
 */
function scriptsOutsideDependencies(): RegExp {
  const other = [..."node_modules"].reduceRight(
    (rest, letter) => `(?:[^${letter}/\\\\][^/\\\\]*|${letter}${rest})?`,
    "[^/\\\\]+",
  );
  return new RegExp(`^(?:${other}[/\\\\])*[^/\\\\]*${SCRIPT.source}`);
}

function defaultLoader(extension: string): string {
  return extension === ".js" && process.versions.bun ? "jsx" : extension.replace(/^\.[cm]?/, "");
}

function setup(build: Build, options: Options): void {
  const { absWorkingDir = ".", bundle, format, loader: loaders } = build.initialOptions ?? {};
  // esbuild gives paths with their links followed.
  const root = fs.realpathSync(absWorkingDir);
  const transform = createTransform(options, root);
  const uncompiled = new Uncompiled(options, root);
  const sourceType = bundle && format !== "esm" ? "script" : "module";
  const isBun = !build.esbuild?.version;
  const settled = settledFiles(build);
  build.onLoad(
    { filter: scriptsOutsideDependencies(), namespace: "file" },
    ({ path: file, with: attributes }) => {
      const extension = path.extname(file);
      const loader = loaders?.[extension] ?? defaultLoader(extension);
      if (attributes?.type || !/^[jt]sx?$/.test(loader)) return void settled.add(file);
      const source = fs.readFileSync(file, "utf8");
      const output = transform({ source, file, sourceType });
      if (output || !source.includes(DIRECTIVE_START)) settled.add(file);
      else if (isBun) uncompiled.check(file, source);
      if (!output) return undefined;
      if (isBun) checkSharesRuntime(options, file, output.code, root);
      // Older releases take every source for a relative path.
      const sources = output.map.sources.map((name) => (name === file ? path.basename(file) : name));
      const map = Buffer.from(JSON.stringify({ ...output.map, sources })).toString("base64");
      return {
        contents: `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`,
        loader,
      };
    },
  );
  if (isBun) return;

  checkVersion("esbuild", build.esbuild!.version);
  build.onResolve({ filter: runtimePattern(options) }, ({ path: request, kind, resolveDir }) =>
    borrowsRuntime(options, resolveDir, root)
      ? build.resolve(request, { kind, resolveDir: root })
      : undefined,
  );
  build.initialOptions!.metafile = true;
  build.onEnd((result) => checkOutput(result, root, settled, uncompiled));
}

const settledByBuild = new WeakMap<object, Set<string>>();

/** The files that need no second look. A build may list this plugin twice, for different files. */
function settledFiles(build: Build): Set<string> {
  const key = build.initialOptions ?? build;
  if (!settledByBuild.has(key)) settledByBuild.set(key, new Set());
  return settledByBuild.get(key)!;
}

export = defineEntry<{ name: string; setup(build: object): void }>("esbuild", (options) => ({
  name: "to-robust",
  setup: (build) => setup(build as Build, options),
}));
