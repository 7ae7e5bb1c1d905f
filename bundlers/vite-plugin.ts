import { addLinkingPlugin } from "./components/link.js";
import { ASTRO } from "./files.js";
import type { Options } from "./options.js";
import { hasRuntime, runtimeOf } from "./packages.js";
import { Modules, sharedHooks } from "./rollup-like.js";
import type { Project } from "./rollup-like.js";
import { checkVersion, versionOf } from "./versions.js";
import { checkCoverage } from "./vitest.js";
import type { Coverage } from "./vitest.js";

const SENTRY_PLUGIN = /^sentry-vite-(?:transform|plugin|component-name-annotate-plugin)$/;

interface ResolvedConfig {
  readonly root: string;
  readonly test?: { coverage?: Coverage };
  readonly plugins: readonly { name: string; transform?: unknown }[];
}

/** A framework gives its `project`, where Vite's root is only a part of it. */
export function vitePlugin(options: Options, project?: Project): { name: string } {
  let modules = new Modules(options, project ?? { root: process.cwd() });
  const runtime = runtimeOf(options);
  const plugin = {
    ...sharedHooks(options, () => modules),
    // Among the plugins that run early, the user's order holds: React Compiler has to come before this one.
    enforce: "pre",
    config: ({ root = "." }: { root?: string }) => ({
      // Vite scans the source, which does not import the helpers. Finding them late would reload the page.
      optimizeDeps: { include: [runtime, `${runtime}/helpers`] },
      // Every package of a workspace gets the application's runtime, whether or not it depends on one.
      resolve: { dedupe: hasRuntime(options, root) ? [runtime] : [] },
      // A build bundles each worker apart, with none of the page's plugins.
      worker: { plugins: () => [vitePlugin(options, project)] },
    }),
    configResolved({ root, plugins, test }: ResolvedConfig) {
      const later = plugins.slice(plugins.findIndex(({ name }) => name === "to-robust"));
      const isAnnotated = later.some(({ name, transform }) => transform && SENTRY_PLUGIN.test(name));
      modules = new Modules(options, { root, ...project, isAnnotated });
      addLinkingPlugin(plugins);
      const tools = plugins.some(({ name }) => name === "astro:build") ? ["vite", "astro"] : ["vite"];
      for (const tool of tools) checkVersion(tool, versionOf(tool, root));
      checkCoverage(root, test?.coverage);
    },
    load: { filter: { id: ASTRO }, handler: (id: string) => modules.loadAstro(id) },
  };
  return plugin;
}
