// The import hooks, for a Node that runs them on a thread of their own.
import { asAsync } from "./hook.js";
import { loadImport } from "./import-load.js";
import { resolveImport } from "./import-resolve.js";
import { configureSources } from "./sources.js";

export const initialize = configureSources;
export const resolve = asAsync(resolveImport);
export const load = asAsync(loadImport);
