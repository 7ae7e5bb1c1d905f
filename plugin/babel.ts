import { noteIstanbul } from "./coverage/preserve.js";
import type { PluginOptions } from "./options.js";
import { createPlugin } from "./plugin.js";
import type { BabelApi } from "./plugin.js";

// Typed loosely, so that it suits Babel 7 and 8 alike and users need no types for either.
function toRobust(api: object, options: PluginOptions = {}): { name?: string; visitor: object } {
  return Object.assign(createPlugin(api as BabelApi, options), { pre: noteIstanbul });
}

export = toRobust;
