import { defineEntry } from "./entry.js";
import { vitePlugin } from "./vite-plugin.js";

export = defineEntry("vite", vitePlugin);
