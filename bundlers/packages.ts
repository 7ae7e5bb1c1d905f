// Finds installed packages: the tool that an entry serves, and the application's runtime.
import fs from "node:fs";
import path from "node:path";
import { DEPENDENCY, isInside, nameOf } from "./files.js";
import type { Options } from "./options.js";
import { warnOnce } from "./warn.js";

export interface Manifest {
  readonly version: string;
  readonly peerDependencies?: Record<string, string>;
}

/** The package.json of `name`, as a bundler would find it from `folder`. */
const locateManifest = (name: string, folder: string): string | undefined =>
  process.versions.pnp ? askYarn(name, folder) : searchUpwards(name, path.resolve(folder));

export function findManifest(name: string, folder: string): Manifest | undefined {
  const file = locateManifest(name, folder);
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
const runtimeRequests = (options: Options): string[] =>
  RUNTIME_ENTRIES.map((entry) => runtimeOf(options) + entry);

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

export const runtimePattern = (options: Options): RegExp =>
  new RegExp(`^(?:${runtimeRequests(options).map(escaped).join("|")})$`);

export const hasRuntime = (options: Options, folder: string): boolean =>
  locateManifest(runtimeOf(options), folder) !== undefined;

/**
 * Whether code in `folder` is to import the runtime as the application at `root` would. A neighbour in a workspace may
 * not depend on it, or may have a copy of its own, which the application's settings and listeners would not reach.
 */
export const borrowsRuntime = (options: Options, folder: string, root: string): boolean =>
  path.isAbsolute(folder) && !isInside(root, folder) && !DEPENDENCY.test(folder) && hasRuntime(options, root);

/** For a compiled file, where the bundler lets no plugin resolve a request from another folder. */
export function checkSharesRuntime(options: Options, file: string, code: string, root: string): void {
  const [folder, runtime] = [path.dirname(file), runtimeOf(options)];
  if (!code.includes(`"${runtime}/helpers"`) || !borrowsRuntime(options, folder, root)) return;
  const name = nameOf(file, root);
  const own = locateManifest(runtime, folder);
  if (!own) {
    throw new Error(`to-robust: ${name} is compiled, so add "${runtime}" to the dependencies of its package`);
  }
  if (fs.realpathSync(own) === fs.realpathSync(locateManifest(runtime, root)!)) return;
  warnOnce(
    `${name} has its own copy of "${runtime}", which the application's configure and onFault do not reach. ` +
      "Give both packages the same version, and dedupe them.",
  );
}
