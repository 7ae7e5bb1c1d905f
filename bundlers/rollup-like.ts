// The hooks for Rollup, and for Vite, which extends Rollup's interface.
import fs from "node:fs";
import path from "node:path";
import type MagicString from "magic-string";
import type { Output } from "./compile.js";
import { ASTRO, COMPONENT, DEPENDENCY, isInside, SCRIPT, textOf } from "./files.js";
import type { Options } from "./options.js";
import { BUNDLED_BY_ASTRO, BUNDLED_BY_VITE, scriptsIn } from "./page-scripts.js";
import { createTransform, textFilter } from "./transform.js";
import type { Transform } from "./transform.js";
import { QUOTED_DIRECTIVE, Uncompiled } from "./uncompiled.js";

/** Asks for a module that exports a file's text or address. */
const AS_ASSET = /[?&](?:raw|url)(?:&|$)/;
/** Asks for one block of a component, which has been compiled as a whole. */
const AS_BLOCK = /[?&](?:vue|svelte)(?:&|$)/;
/** Asks for a script that is written in an HTML page. */
const IN_PAGE = /\?html-proxy&index=\d+\.js$/;
const IN_ASTRO = /\?astro&type=script&index=(\d+)/;

export interface Project {
  /** The folder that files are named from. */
  readonly root: string;
  /** A folder where a framework puts code of its own, and what an earlier build has compiled. */
  readonly generated?: string;
  /** Whether Sentry's plugin will annotate the components that we have compiled. */
  readonly isAnnotated?: boolean;
}

export interface PluginContext {
  getCombinedSourcemap?(): object;
  getModuleInfo(id: string): { code: string | null } | null;
}

export type Bundle = Record<string, { modules?: object }>;

/** The hooks that both plugins have. Vite tells its root late, so the modules are asked for each time. */
export function sharedHooks(options: Options, modules: () => Modules) {
  const code = textFilter(options);
  return {
    name: "to-robust",
    transform: {
      filter: code && { code },
      handler(this: PluginContext, source: string, id: string) {
        return modules().transform(this, source, id);
      },
    },
    generateBundle(this: PluginContext, _: unknown, bundle: Bundle) {
      modules().checkOutput(this, bundle);
    },
  };
}

/** The modules of one project, as they pass through its builds. */
export class Modules {
  private readonly compile: Transform;
  private readonly uncompiled: Uncompiled;
  /** Those whose source has the text of a directive. Another plugin may yet compile one that we leave alone. */
  private readonly marked = new Set<string>();

  constructor(
    private readonly options: Options,
    private readonly project: Project,
  ) {
    this.compile = createTransform(options, project.root);
    this.uncompiled = new Uncompiled(options, project.root);
  }

  transform(context: PluginContext, source: string, id: string): Output | undefined {
    const [file] = id.split("?");
    const { generated, isAnnotated } = this.project;
    if (AS_ASSET.test(id) || (generated && isInside(generated, file))) return undefined;
    // Older bundlers do not apply a hook's filter.
    if (textFilter(this.options)?.test(source) === false) return undefined;
    const isMarked = QUOTED_DIRECTIVE.test(source);
    if (isMarked) this.marked.add(id);
    if (DEPENDENCY.test(file)) return undefined;

    const input = { source, file, sourceType: "module", inputSourceMap: false, isAnnotated } as const;
    if (IN_PAGE.test(id)) return this.compile({ ...input, earlierMap: mapToPage(file, source) });
    const [, index] = IN_ASTRO.exec(id) ?? [];
    if (index) return this.compile({ ...input, scriptIndex: Number(index) });
    if (path.isAbsolute(file) && (SCRIPT.test(file) || (COMPONENT.test(file) && !AS_BLOCK.test(id)))) {
      return this.compile({ ...input, earlierMap: mapToFile(context, file, source) });
    }
    if (!isMarked) return undefined;
    if (file.endsWith(".html")) this.checkPage(file, source, BUNDLED_BY_VITE);
    return fs.existsSync(file) ? undefined : this.transformVirtual(source, file);
  }

  /** Most virtual modules are a tool's own code, so `all` does not take them, and no `include` could name them. */
  private transformVirtual(source: string, id: string): Output | undefined {
    const { root } = this.project;
    const name = id.replaceAll("\0", "");
    const isCode = SCRIPT.test(name) || COMPONENT.test(name) || path.extname(name) === "";
    if (!isCode) return undefined;
    const file = path.isAbsolute(name) && isInside(root, name) ? name : path.join(root, name);
    const compile = createTransform({ ...this.options, all: undefined, include: undefined }, root);
    return compile({ source, file, sourceType: "module", inputSourceMap: false });
  }

  /** Astro's plugin comes before those of its users, so a component is compiled as it is read. */
  loadAstro(file: string): Output | undefined {
    const source = ASTRO.test(file) ? textOf(file) : undefined;
    if (source === undefined) return undefined;
    this.checkPage(file, source, BUNDLED_BY_ASTRO);
    return this.compile({ source, file, sourceType: "module" });
  }

  /** The bundler takes the scripts whose attributes match `bundled`. The others go into the page as they are written. */
  private checkPage(file: string, markup: string, bundled: RegExp): void {
    if (!QUOTED_DIRECTIVE.test(markup)) return;
    const advice = "An inline script cannot import the runtime: let the bundler have it.";
    for (const { attributes, code } of scriptsIn(markup)) {
      if (!bundled.test(attributes)) this.uncompiled.check(file, code, advice);
    }
  }

  checkOutput(context: PluginContext, bundle: Bundle): void {
    if (this.marked.size === 0) return;
    const bundled = Object.values(bundle).flatMap(({ modules }) => Object.keys(modules ?? {}));
    for (const id of bundled.filter((each) => this.marked.has(each))) {
      this.uncompiled.check(id.replaceAll("\0", "").split("?")[0], context.getModuleInfo(id)?.code ?? "");
    }
  }
}

/** Rollup makes up a map if nothing has changed the file, which takes time. */
function mapToFile(context: PluginContext, file: string, source: string): object | undefined {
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
