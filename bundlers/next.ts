import { SCRIPT } from "./files.js";
import { registerBeforePrerendering } from "./next-prerender.js";
import { checkEntryOptions } from "./options.js";
import type { Options } from "./options.js";
import { runtimeOf } from "./packages.js";
import { textFilter } from "./transform.js";
import { QUOTED_DIRECTIVE } from "./uncompiled.js";
import { checkVersion, isOlder, versionOf } from "./versions.js";
import { loaderFor, webpackLike } from "./webpack-like.js";

interface WebpackConfig {
  plugins?: unknown[];
}

type Rules = Record<string, unknown>;

interface NextConfig {
  serverExternalPackages?: string[];
  turbopack?: { rules?: Rules };
  compiler?: { runAfterProductionCompile?(build: { distDir: string }): Promise<void> };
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
  const version = versionOf("next");
  checkVersion("next", version);
  const runtime = runtimeOf(options);
  const { turbopack, compiler } = config;
  return {
    ...config,
    // Bundled, the runtime would be copied into each layer of the server, each with its own settings and listeners.
    serverExternalPackages: [...new Set([...(config.serverExternalPackages ?? []), runtime])],
    turbopack: {
      ...turbopack,
      rules: withTurbopackRules(turbopack?.rules ?? {}, options, !!version && isOlder(version, "16")),
    },
    webpack(original, context) {
      const own = config.webpack ? config.webpack(original, context) : original;
      (own.plugins ??= []).push(webpackLike(options));
      return own;
    },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        await compiler?.runAfterProductionCompile?.(build);
        registerBeforePrerendering(build.distDir, runtime);
      },
    },
  };
}

function withTurbopackRules(rules: Rules, options: Options, isVersion15: boolean): Rules {
  const loaders = [loaderFor(options, true)];
  if (isVersion15) {
    // Rules had no conditions yet, but for named ones such as `foreign`, which means node_modules.
    return { ...rules, "*.{js,jsx,ts,tsx,mjs,cjs,mts,cts}": { foreign: false, default: { loaders } } };
  }
  const content = textFilter(options);
  const own = { all: [{ not: "foreign" }, { path: SCRIPT, ...(content && { content }) }] };
  // Turbopack has no hook that sees its output, so the loader is shown what it will leave uncompiled too.
  const condition = { any: [own, { path: SCRIPT, content: QUOTED_DIRECTIVE }] };
  return { ...rules, "*": [rules["*"] ?? [], { condition, loaders }].flat() };
}
