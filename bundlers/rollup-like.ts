// The plugin for Rollup, and for Vite, which extends Rollup's interface.
import type { UnpluginOptions } from "unplugin";
import { runtimeModules } from "./entry.js";
import { DEPENDENCY, SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { createTransform, textFilter } from "./transform.js";

export function rollupLike(options: Options): UnpluginOptions {
  let transform = createTransform(options, process.cwd());
  return {
    name: "to-robust",
    enforce: "pre",
    transform: {
      filter: { id: { exclude: DEPENDENCY }, code: textFilter(options) },
      handler(source, id) {
        const [file] = id.split("?");
        return SCRIPT.test(file) ? transform({ source, file, sourceType: "module" }) : undefined;
      },
    },
    vite: {
      // Vite scans the source, which does not import the helpers. Finding them late would reload the page.
      config: () => ({ optimizeDeps: { include: runtimeModules(options) } }),
      configResolved({ root }: { root: string }) {
        transform = createTransform(options, root);
      },
    },
  };
}
