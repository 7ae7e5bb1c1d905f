import { defineEntry } from "./entry.js";
import { rollupPlugin } from "./rollup-plugin.js";

export = defineEntry("rollup", rollupPlugin);
