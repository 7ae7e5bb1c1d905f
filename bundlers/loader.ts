// The loader for webpack, Rspack and Turbopack.
import { decodeOptions } from "./loader-options.js";
import type { LoaderOptions } from "./loader-options.js";
import type { Options } from "./options.js";
import { checkSharesRuntime } from "./packages.js";
import { createTransform } from "./transform.js";
import type { Transform } from "./transform.js";
import { Uncompiled } from "./uncompiled.js";

interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  readonly _module?: { readonly type?: string };
  readonly loaders?: readonly { readonly path?: string }[];
  readonly loaderIndex?: number;
  getOptions(...schema: unknown[]): LoaderOptions;
  callback(error: null, code: string, map?: object | string): void;
}

const transforms = new Map<string, Transform>();

function transformFor(options: LoaderOptions, root: string): Transform {
  const key = JSON.stringify([options, root]);
  if (!transforms.has(key)) transforms.set(key, createTransform(decodeOptions(options), root));
  return transforms.get(key)!;
}

function loader(this: LoaderContext, source: string, map?: object | string): void {
  const type = this._module?.type;
  // A script that is imported for its text or its address is not run as part of the bundle.
  if (type?.startsWith("asset")) return this.callback(null, source, map);
  const options = this.getOptions();
  const transform = transformFor(options, this.rootContext);
  const output = transform({
    source,
    file: this.resourcePath,
    sourceType: type === "javascript/esm" ? "module" : "script",
    inputSourceMap: typeof map === "string" ? JSON.parse(map) : (map ?? undefined),
  });
  if (output) skipTypeCheck(this);
  if (options.isTurbopack) checkAsPluginWould(this, decodeOptions(options), source, output?.code);
  this.callback(null, output?.code ?? source, output?.map ?? map);
}

function checkAsPluginWould(
  { resourcePath, rootContext }: LoaderContext,
  options: Options,
  source: string,
  compiled: string | undefined,
): void {
  if (compiled) checkSharesRuntime(options, resourcePath, compiled, rootContext);
  else new Uncompiled(options, rootContext).check(resourcePath, source);
}

/** ts-loader would check the types of our output. It still checks this file, from disk, along with the others. */
function skipTypeCheck(context: LoaderContext): void {
  const index = context.loaders?.findIndex(({ path }) => /[\\/]ts-loader[\\/]/.test(path ?? "")) ?? -1;
  if (index === -1) return;
  // The loaders of one file share their context.
  const getOptions = context.getOptions.bind(context);
  context.getOptions = (...args) => {
    const options = getOptions(...args);
    return context.loaderIndex === index ? { ...options, transpileOnly: true, instance: undefined } : options;
  };
}

export = loader;
