// The plugin for Rollup, and for Vite, which extends Rollup's interface.
import fs from "node:fs";
import type { UnpluginOptions } from "unplugin";
import { COMPONENT, DEPENDENCY, SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { textFilter } from "./transform.js";
import type { Transform } from "./transform.js";

/** Asks for a module that exports a file's text or address. */
const AS_ASSET = /[?&](?:raw|url)(?:&|$)/;
/** Asks for one block of a component, which has been compiled as a whole. */
const AS_BLOCK = /[?&](?:vue|svelte)(?:&|$)/;

type Hook = Extract<UnpluginOptions["transform"], { handler: unknown }>;

export function transformHook(options: Options, transform: Transform): Hook {
  return {
    filter: { id: { exclude: DEPENDENCY }, code: textFilter(options) },
    handler(source, id) {
      const [file] = id.split("?");
      const isCode = SCRIPT.test(file) || (COMPONENT.test(file) && !AS_BLOCK.test(id));
      if (!isCode || AS_ASSET.test(id)) return undefined;
      const context = this as { getCombinedSourcemap?(): object };
      const earlierMap = isAsWritten(file, source) ? undefined : context.getCombinedSourcemap?.();
      return transform({ source, file, sourceType: "module", earlierMap, inputSourceMap: false });
    },
  };
}

function isAsWritten(file: string, source: string): boolean {
  return fs.existsSync(file) && fs.readFileSync(file, "utf8") === source;
}
