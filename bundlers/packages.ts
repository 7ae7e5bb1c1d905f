// Finds installed packages: the tool that an entry serves, and the application's runtime.
import fs from "node:fs";
import path from "node:path";
import { DEPENDENCY, isInside } from "./files.js";
import type { Options } from "./options.js";

export interface Manifest {
  readonly version: string;
  readonly peerDependencies?: Record<string, string>;
}

/** The package.json of `name`, as a bundler would find it from `folder`. */
export function findManifest(name: string, folder: string): Manifest | undefined {
  const file = process.versions.pnp ? askYarn(name, folder) : searchUpwards(name, path.resolve(folder));
  return file ? JSON.parse(fs.readFileSync(file, "utf8")) : undefined;
}

/** Node's own search would also take NODE_PATH, where pnpm's commands put every package of the workspace. */
function searchUpwards(name: string, folder: string): string | undefined {
  const file = path.join(folder, "node_modules", name, "package.json");
  if (fs.existsSync(file)) return file;
  return path.dirname(folder) === folder ? undefined : searchUpwards(name, path.dirname(folder));
}

function askYarn(name: string, folder: string): string | undefined {
  try {
    return require.resolve(`${name}/package.json`, { paths: [folder] });
  } catch {
    return undefined;
  }
}

export const runtimeOf = ({ runtime = "to-robust" }: Options): string => runtime;

const RUNTIME_ENTRIES = ["", "/helpers", "/server", "/monitoring", "/testing"];

/** What imports the runtime. A build must hold one copy of all that these share. */
export const runtimeRequests = (options: Options): string[] =>
  RUNTIME_ENTRIES.map((entry) => runtimeOf(options) + entry);

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

export const runtimePattern = (options: Options): RegExp =>
  new RegExp(`^(?:${runtimeRequests(options).map(escaped).join("|")})$`);

export const hasRuntime = (options: Options, folder: string): boolean =>
  findManifest(runtimeOf(options), folder) !== undefined;

/**
 * Whether code in `folder` is to import the runtime as the application at `root` would. A neighbour in a workspace may
 * not depend on it, or may have a copy of its own, which the application's settings and listeners would not reach.
 */
export const borrowsRuntime = (options: Options, folder: string, root: string): boolean =>
  path.isAbsolute(folder) && !isInside(root, folder) && !DEPENDENCY.test(folder) && hasRuntime(options, root);
