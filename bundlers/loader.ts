// The loader for webpack, Rspack and Turbopack. unplugin's own drops the source map of a first loader, and takes
// a function among its options, which Turbopack cannot pass.
import { decodeOptions } from "./loader-options.js";
import type { LoaderOptions } from "./loader-options.js";
import { createTransform } from "./transform.js";
import type { Transform } from "./transform.js";

interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  readonly _module?: { readonly type?: string };
  getOptions(): LoaderOptions;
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
  const transform = transformFor(this.getOptions(), this.rootContext);
  const output = transform({
    source,
    file: this.resourcePath,
    sourceType: type === "javascript/esm" ? "module" : "script",
    inputSourceMap: typeof map === "string" ? JSON.parse(map) : (map ?? undefined),
  });
  this.callback(null, output?.code ?? source, output?.map ?? map);
}

export = loader;
