// Vue takes each name in a template for a property of the instance, so our helpers cannot be named there. They are
// written all the same, and linked once Vue has compiled the template, in whichever module it has put the result.
//
//   _ctx._view1c0ffee1_shown(a, _ctx._view1c0ffee1_views, 0)  →  _view1c0ffee1_shown(a, _view1c0ffee1_views, 0)
//
// So a component needs no script, its instance gains nothing, and a hot update of the template brings its own table.
import { createHash } from "node:crypto";

const UNLINKED = /\b_ctx\d*\.(_view[0-9a-f]{8}_)/g;

/** The import and the table of each template that this process has compiled, by the prefix of their names. */
const declarations = new Map<string, string>();

/** Is the same for all that compiles to the same code. */
export function prefixFor(compilation: unknown): string {
  return `_view${createHash("sha256").update(JSON.stringify(compilation)).digest("hex").slice(0, 8)}_`;
}

export function keepForLinking(prefix: string, code: string): void {
  declarations.set(prefix, code);
}

/** Nothing moves, so the source map of `code` still holds. `compileAgain` is for a template that another thread compiled. */
export function link(code: string, file: string, compileAgain?: () => void): string | undefined {
  const prefixes = new Set<string>();
  const linked = code.replace(UNLINKED, (access, prefix: string) => {
    prefixes.add(prefix);
    return prefix.padStart(access.length);
  });
  if (prefixes.size === 0) return undefined;
  const declare = (prefix: string): string => {
    if (!declarations.has(prefix)) compileAgain?.();
    if (declarations.has(prefix)) return declarations.get(prefix)!;
    throw new Error(`to-robust: the template of ${file} was compiled by another process. Build it again.`);
  };
  return [linked, ...[...prefixes].map(declare)].join("\n");
}

/** For Rollup and Vite, where it has to run after Vue's plugin. */
export function linkingPlugin(order?: "post") {
  return {
    name: "to-robust:link",
    transform: {
      order,
      filter: { code: new RegExp(UNLINKED.source) },
      handler(source: string, id: string) {
        const code = link(source, id);
        return code === undefined ? undefined : { code, map: null };
      },
    },
  };
}

/** Vite's entry is one plugin, which users may spread, and one plugin has one place among the transforms. */
export function addLinkingPlugin(plugins: readonly { name: string }[]): void {
  const index = plugins.findLastIndex(({ name }) => /vue/i.test(name));
  if (index !== -1) (plugins as object[]).splice(index + 1, 0, linkingPlugin());
}
