import { createVitePlugin } from "unplugin";
import { defineEntry } from "./entry.js";
import { rollupLike } from "./rollup-like.js";

export = defineEntry<{ name: string }>("vite", createVitePlugin(rollupLike));
