import fs from "node:fs";
import { runtimeModules } from "./entry.js";
import { SCRIPT } from "./files.js";
import { checkEntryOptions } from "./options.js";
import type { Options } from "./options.js";
import { textFilter } from "./transform.js";
import { loaderFor, webpackLike } from "./webpack-like.js";

interface WebpackConfig {
  plugins?: unknown[];
}

interface NextConfig {
  serverExternalPackages?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

/** Takes whatever a next.config file may export: an object, a promise of one, or a function that gives either. */
export function withRobust<Config extends object>(config: Config = {} as Config, options?: Options): Config {
  const checked = checkEntryOptions("next", options);
  const wrap = (value: unknown): unknown => {
    if (typeof value === "function") return (...args: unknown[]) => wrap(value(...args));
    if (value instanceof Promise) return value.then(wrap);
    if (typeof value === "object" && value !== null) return extend(value, checked);
    throw new TypeError("to-robust/next: the config must be an object, or a function that returns one");
  };
  return wrap(config) as Config;
}

function extend(config: NextConfig, options: Options): NextConfig {
  const [runtime] = runtimeModules(options);
  return {
    ...config,
    // Bundled, the runtime would be copied into each layer of the server, each with its own settings and listeners.
    serverExternalPackages: [...new Set([...(config.serverExternalPackages ?? []), runtime])],
    turbopack: { ...config.turbopack, rules: withTurbopackRule(config.turbopack?.rules ?? {}, options) },
    webpack(original, context) {
      const own = config.webpack ? config.webpack(original, context) : original;
      (own.plugins ??= []).push(webpackLike(options));
      return own;
    },
  };
}

function withTurbopackRule(rules: Record<string, unknown>, options: Options): Record<string, unknown> {
  const loaders = [loaderFor(options)];
  if (majorOfNext() < 16) {
    // Rules had no conditions yet, but for named ones such as `foreign`, which means node_modules.
    return { ...rules, "*.{js,jsx,ts,tsx,mjs,cjs,mts,cts}": { foreign: false, default: { loaders } } };
  }
  const content = textFilter(options);
  const condition = { all: [{ not: "foreign" }, { path: SCRIPT, ...(content && { content }) }] };
  return { ...rules, "*": [rules["*"] ?? [], { condition, loaders }].flat() };
}

/** The running Next.js is found from its own script, and failing that from the project. */
function majorOfNext(): number {
  try {
    const paths = [fs.realpathSync(process.argv[1]), process.cwd()];
    return parseInt(
      JSON.parse(fs.readFileSync(require.resolve("next/package.json", { paths }), "utf8")).version,
    );
  } catch {
    return Infinity;
  }
}
