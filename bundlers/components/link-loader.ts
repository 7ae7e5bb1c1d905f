// The loader that links a Vue template, after vue-loader has compiled it.
import fs from "node:fs";
import { decodeOptions } from "../loader-options.js";
import type { LoaderOptions } from "../loader-options.js";
import { createTransform } from "../transform.js";
import { link } from "./link.js";

interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  getOptions(): LoaderOptions;
  callback(error: null, code: string, map?: object | string): void;
}

function linkLoader(this: LoaderContext, code: string, map?: object | string): void {
  const file = this.resourcePath;
  const compileAgain = (): void => {
    const transform = createTransform(decodeOptions(this.getOptions()), this.rootContext);
    // Loaders are given a file without its byte-order mark.
    transform({ source: fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""), file, sourceType: "module" });
  };
  this.callback(null, link(code, file, compileAgain) ?? code, map);
}

export = linkLoader;
