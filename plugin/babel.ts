import { buildId } from "./build-id.js";
import { noteIstanbul } from "./coverage/preserve.js";
import type { PluginOptions } from "./options.js";
import { createPlugin } from "./plugin.js";
import type { BabelApi } from "./plugin.js";

// Typed loosely, so that it suits Babel 7 and 8 alike and users need no types for either.
function toRobust(api: object, options: PluginOptions = {}): { name?: string; visitor: object } {
  return Object.assign(createPlugin(api as BabelApi, options), { pre: noteIstanbul });
}

// babel-jest and babel-loader key their caches on the config as JSON, which would not change with an upgrade.
Object.assign(toRobust, { toJSON: buildId });

export = toRobust;
