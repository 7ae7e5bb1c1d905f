// Which files the entries compile.
import fs from "node:fs";
import path from "node:path";
import type * as PluginUtils from "@rollup/pluginutils";
import type { Options } from "./options.js";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const COMPONENT = /\.(?:vue|svelte)$/;
export const ASTRO = /\.astro$/;
export const RUNE_MODULE = /\.svelte(?:\.[^./\\]+)*\.[jt]s$/;
export const DEPENDENCY = /[\\/]node_modules[\\/]/;

// A linked copy of this package lies outside node_modules.
const OWN_BUILDS = ["dist", "runtime/dist"].map((name) => path.join(__dirname, "../../..", name, path.sep));

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

export const textOf = (file: string): string | undefined =>
  fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;

/** As faults name it. */
export const nameOf = (file: string, root: string): string =>
  path.isAbsolute(file) ? path.relative(root, file).replaceAll(path.sep, "/") : file;

export type FileFilter = (file: string) => boolean;

export function createFileFilter({ include, exclude }: Options, root: string): FileFilter {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most builds need not wait for it to load
  const utils: typeof PluginUtils | undefined = (include ?? exclude) && require("@rollup/pluginutils");
  const isChosen = utils ? utils.createFilter(include, exclude, { resolve: root }) : () => true;
  return (file) =>
    path.isAbsolute(file) &&
    !DEPENDENCY.test(file) &&
    !OWN_BUILDS.some((folder) => path.normalize(file).startsWith(folder)) &&
    isChosen(file);
}
