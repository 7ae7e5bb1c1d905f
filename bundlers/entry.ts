import { checkEntryOptions } from "./options.js";
import type { Options } from "./options.js";

/** Plugins are typed by their shape, so that users need the types of no bundler but their own. */
export interface Entry<Plugin> {
  (options?: Options): Plugin;
  /** For `require(…).default`, and for imports that were compiled to it. */
  default: Entry<Plugin>;
}

export function defineEntry<Plugin>(name: string, create: (options: Options) => Plugin): Entry<Plugin> {
  const entry = (options?: Options): Plugin => create(checkEntryOptions(name, options));
  entry.default = entry;
  return entry;
}
