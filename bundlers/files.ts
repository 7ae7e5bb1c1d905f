// Which files the entries compile.
import path from "node:path";
import type * as PluginUtils from "@rollup/pluginutils";
import type { Options } from "./options.js";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const COMPONENT = /\.(?:vue|svelte)$/;
export const RUNE_MODULE = /\.svelte(?:\.[^./\\]+)*\.[jt]s$/;
export const DEPENDENCY = /[\\/]node_modules[\\/]/;

// A linked copy of this package lies outside node_modules.
const OWN_BUILDS = ["dist", "runtime/dist"].map((name) => path.join(__dirname, "../../..", name, path.sep));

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
