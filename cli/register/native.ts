// Called by converted code, for what only Node's loader of ES modules knows. A small ES module beside the file asks it.
import { randomUUID } from "node:crypto";
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { CAN_REQUIRE_MODULES } from "./features.js";
import type { Compilable } from "./features.js";

function evaluateBeside({ filename }: NodeJS.Module, code: string): unknown {
  const name = `${filename}.${randomUUID()}.mjs`;
  const stub = new Module(name) as Compilable;
  stub._compile(code, name, "module");
  return stub.exports.value;
}

export function importFrom(importer: NodeJS.Module, specifier: string): object {
  const code = `export * as value from ${JSON.stringify(specifier)};`;
  // Node finds only some of the names that a CommonJS package exports, and nothing would report the others.
  return new Proxy(evaluateBeside(importer, code) as Record<PropertyKey, Record<PropertyKey, unknown>>, {
    get: (namespace, name) => (name in namespace ? namespace[name] : namespace.default?.[name]),
  });
}

const metas = new WeakMap<NodeJS.Module, object>();

export function importMetaOf(importer: NodeJS.Module): object {
  const { filename, path: dirname } = importer;
  const url = pathToFileURL(filename).href;
  let resolver: ((specifier: string) => string) | undefined;
  const resolve = (specifier: string): string => (resolver ??= resolverFor(importer))(specifier);
  if (!metas.has(importer))
    metas.set(importer, { dirname, filename, main: importer.id === ".", resolve, url });
  return metas.get(importer)!;
}

function resolverFor(importer: NodeJS.Module): (specifier: string) => string {
  if (CAN_REQUIRE_MODULES)
    return evaluateBeside(importer, "export const value = import.meta.resolve;") as never;
  return (specifier) => {
    if (Module.isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    if (/^[./]|^\w+:/.test(specifier)) return new URL(specifier, pathToFileURL(importer.filename)).href;
    return pathToFileURL(Module.createRequire(importer.filename).resolve(specifier)).href;
  };
}
