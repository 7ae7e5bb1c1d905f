import path from "node:path";
import { linkingPlugin } from "./components/link.js";
import type { Options } from "./options.js";
import { borrowsRuntime, runtimePattern } from "./packages.js";
import { Modules, sharedHooks } from "./rollup-like.js";
import type { Project } from "./rollup-like.js";
import { checkVersion } from "./versions.js";

interface Context {
  readonly meta: { rollupVersion: string };
  resolve(request: string, importer: string, options: object): Promise<object | null>;
}

export function rollupPlugin(options: Options, project: Project = { root: process.cwd() }): { name: string } {
  const modules = new Modules(options, project);
  const hooks = sharedHooks(options, () => modules);
  const runtime = runtimePattern(options);
  const plugin = {
    ...hooks,
    // Wherever it is listed, it runs before the plugins that compile types and JSX.
    transform: { ...hooks.transform, order: "pre" },
    options: (given: { plugins?: unknown[] }) => ({
      ...given,
      plugins: [given.plugins ?? [], linkingPlugin("post")].flat(),
    }),
    buildStart(this: Context) {
      checkVersion("rollup", this.meta.rollupVersion);
    },
    resolveId: {
      order: "pre",
      filter: { id: runtime },
      handler(this: Context, request: string, importer = "", settings: object) {
        if (!runtime.test(request) || !borrowsRuntime(options, path.dirname(importer), project.root))
          return null;
        return this.resolve(request, path.join(project.root, "package.json"), {
          ...settings,
          skipSelf: true,
        });
      },
    },
  };
  return plugin;
}
