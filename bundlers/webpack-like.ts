// The plugin for webpack, and for Rspack, which has the same interface.
import path from "node:path";
import { COMPONENT, DEPENDENCY, SCRIPT } from "./files.js";
import { encodeOptions } from "./loader-options.js";
import type { LoaderOptions } from "./loader-options.js";
import type { Options } from "./options.js";

export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

export function loaderFor(options: Options): { loader: string; options: LoaderOptions } {
  return { loader: path.join(__dirname, "loader.js"), options: encodeOptions(options) };
}

export function webpackLike(options: Options): WebpackPlugin {
  return {
    apply(compiler) {
      // Loaders run from last to first, so this one sees the source as written.
      const rule = {
        enforce: "pre",
        test: [SCRIPT, COMPONENT],
        exclude: DEPENDENCY,
        use: [loaderFor(options)],
      };
      compiler.options.module.rules.push(rule);
    },
  };
}
