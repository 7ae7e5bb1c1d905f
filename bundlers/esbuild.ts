// Written against esbuild itself, since unplugin's adapter would also read the modules of other plugins' namespaces
// from disk. Bun has the same interface.
import fs from "node:fs";
import path from "node:path";
import { defineEntry } from "./entry.js";
import { SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { createTransform } from "./transform.js";

interface Build {
  readonly initialOptions?: {
    readonly absWorkingDir?: string;
    readonly bundle?: boolean;
    readonly format?: string;
    readonly loader?: Record<string, string>;
  };
  onLoad(
    files: { filter: RegExp; namespace: string },
    load: (file: {
      path: string;
      with?: { type?: string };
    }) => { contents: string; loader: string } | undefined,
  ): void;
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
  const transform = createTransform(options, fs.realpathSync(absWorkingDir));
  const sourceType = bundle && format !== "esm" ? "script" : "module";
  build.onLoad(
    { filter: scriptsOutsideDependencies(), namespace: "file" },
    ({ path: file, with: attributes }) => {
      const extension = path.extname(file);
      const loader = loaders?.[extension] ?? defaultLoader(extension);
      if (attributes?.type || !/^[jt]sx?$/.test(loader)) return undefined;
      const output = transform({ source: fs.readFileSync(file, "utf8"), file, sourceType });
      if (!output) return undefined;
      const map = Buffer.from(JSON.stringify(output.map)).toString("base64");
      return {
        contents: `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`,
        loader,
      };
    },
  );
}

export = defineEntry<{ name: string; setup(build: object): void }>("esbuild", (options) => ({
  name: "to-robust",
  setup: (build) => setup(build as Build, options),
}));
