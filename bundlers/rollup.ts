import { createRollupPlugin } from "unplugin";
import { defineEntry } from "./entry.js";
import type { Options } from "./options.js";
import { transformHook } from "./rollup-like.js";
import { createTransform } from "./transform.js";

const plugin = createRollupPlugin((options: Options) => ({
  name: "to-robust",
  // Wherever it is listed, it runs before the plugins that compile types and JSX.
  transform: { ...transformHook(options, createTransform(options, process.cwd())), order: "pre" },
}));

export = defineEntry<{ name: string }>("rollup", plugin);
