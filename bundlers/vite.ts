import { createVitePlugin } from "unplugin";
import { defineEntry, runtimeModules } from "./entry.js";
import type { Options } from "./options.js";
import { transformHook } from "./rollup-like.js";
import { createTransform } from "./transform.js";
import type { Transform } from "./transform.js";

const plugin: (options: Options) => { name: string } = createVitePlugin((options: Options) => {
  let transform: Transform = createTransform(options, process.cwd());
  return {
    name: "to-robust",
    // Among the plugins that run early, the user's order holds: React Compiler has to come before this one.
    enforce: "pre",
    transform: transformHook(options, (input) => transform(input)),
    vite: {
      config: () => ({
        // Vite scans the source, which does not import the helpers. Finding them late would reload the page.
        optimizeDeps: { include: runtimeModules(options) },
        // A build bundles each worker apart, with none of the page's plugins.
        worker: { plugins: () => [plugin(options)] },
      }),
      configResolved({ root }: { root: string }) {
        transform = createTransform(options, root);
      },
    },
  };
});

export = defineEntry("vite", plugin);
