// A Nuxt module. Nuxt builds the application with one bundler, and then Nitro builds the server with Rollup.
import path from "node:path";
import { checkEntryOptions } from "./options.js";
import type { Options } from "./options.js";
import { rollupPlugin } from "./rollup-plugin.js";
import { checkVersion } from "./versions.js";
import { vitePlugin } from "./vite-plugin.js";
import { webpackLike } from "./webpack-like.js";

/** Nuxt lists a package by its name, or by its folder if it is linked. */
const OWN_PACKAGE = ["to-robust", path.resolve(__dirname, "../../..").replaceAll(path.sep, "/")];

interface WithPlugins {
  plugins?: unknown[];
}

interface Nuxt {
  readonly _version: string;
  readonly options: { rootDir: string; buildDir: string; vite: WithPlugins; build: { transpile: unknown[] } };
  hook<Config>(name: string, listener: (config: Config) => void): void;
}

// Typed loosely, so that it suits every version of Nuxt.
function robust(given: Options | undefined, host: object): void {
  const nuxt = host as Nuxt;
  const options = checkEntryOptions("nuxt", given);
  checkVersion("nuxt", nuxt._version);
  const project = { root: nuxt.options.rootDir, generated: nuxt.options.buildDir };

  // Nuxt bundles the package of each module. Each of the server's two builds would then have its own runtime.
  nuxt.hook("modules:done", () => {
    const { build } = nuxt.options;
    build.transpile = build.transpile.filter((each) => !OWN_PACKAGE.includes(each as string));
  });
  (nuxt.options.vite.plugins ??= []).unshift(vitePlugin(options, project));
  for (const builder of ["webpack", "rspack"] as const) {
    nuxt.hook(`${builder}:config`, (configs: WithPlugins[]) => {
      for (const config of configs)
        (config.plugins ??= []).push(webpackLike(withoutFolder(options, project.generated)));
    });
  }
  nuxt.hook("nitro:config", (config: { rollupConfig?: WithPlugins }) => {
    const rollup = (config.rollupConfig ??= {});
    rollup.plugins = [rollupPlugin(options, project), rollup.plugins ?? []].flat();
  });
}

function withoutFolder(options: Options, folder: string): Options {
  return { ...options, exclude: [options.exclude ?? [], `${folder}/**`].flat() };
}

export = robust;
