// The plugin for Rollup, and for Vite, which extends Rollup's interface.
import fs from "node:fs";
import type MagicString from "magic-string";
import type { UnpluginOptions } from "unplugin";
import { COMPONENT, DEPENDENCY, SCRIPT } from "./files.js";
import type { Options } from "./options.js";
import { textFilter } from "./transform.js";
import type { Transform } from "./transform.js";

/** Asks for a module that exports a file's text or address. */
const AS_ASSET = /[?&](?:raw|url)(?:&|$)/;
/** Asks for one block of a component, which has been compiled as a whole. */
const AS_BLOCK = /[?&](?:vue|svelte)(?:&|$)/;
/** Asks for a script that is written in an HTML page. */
const IN_PAGE = /\?html-proxy&index=\d+\.js$/;

type Context = { getCombinedSourcemap?(): object };
type Hook = Extract<UnpluginOptions["transform"], { handler: unknown }>;

export function transformHook(options: Options, transform: Transform): Hook {
  return {
    filter: { id: { exclude: DEPENDENCY }, code: textFilter(options) },
    handler(source, id) {
      const [file] = id.split("?");
      const isInPage = IN_PAGE.test(id);
      const isCode = isInPage || SCRIPT.test(file) || (COMPONENT.test(file) && !AS_BLOCK.test(id));
      if (!isCode || AS_ASSET.test(id)) return undefined;
      const earlierMap = isInPage ? mapToPage(file, source) : mapToFile(this as Context, file, source);
      return transform({ source, file, sourceType: "module", earlierMap, inputSourceMap: false });
    },
  };
}

/** Rollup makes up a map if nothing has changed the file, which takes time. */
function mapToFile(context: Context, file: string, source: string): object | undefined {
  return textOf(file) === source ? undefined : context.getCombinedSourcemap?.();
}

function mapToPage(page: string, script: string): object | undefined {
  const html = textOf(page) ?? "";
  const start = html.indexOf(script);
  if (start === -1) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most builds need not wait for it to load
  const Text: typeof MagicString = require("magic-string");
  return new Text(html).snip(start, start + script.length).generateMap({ hires: true, source: page });
}

const textOf = (file: string): string | undefined =>
  fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
