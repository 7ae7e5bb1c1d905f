// A record may come from anywhere, so the paths in it are held inside the current folder or its git work tree.
import fs from "node:fs";
import path from "node:path";
import { causeOf, Failure } from "../output.js";
import { renamedTo } from "./history.js";

export interface SourceFile {
  /** From the current folder, with forward slashes. */
  readonly name: string;
  /** Absolute, with links followed. */
  readonly path: string;
  /** The same for all hard links to one file. */
  readonly identity: string;
}

const currentFolder = (): string => fs.realpathSync(process.cwd());

export const nameFrom = (folder: string, file: string): string =>
  path.relative(folder, file).split(path.sep).join("/");

function isInside(folder: string, file: string): boolean {
  const name = nameFrom(folder, file);
  return name.split("/")[0] !== ".." && !path.isAbsolute(name);
}

/** In a linked work tree or a submodule, `.git` is a file. */
function workTreeOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, ".git"))) return folder;
  return folder === path.dirname(folder) ? undefined : workTreeOf(path.dirname(folder));
}

export function locateSource(file: string): SourceFile {
  const here = currentFolder();
  const tree = workTreeOf(here);
  const checkInProject = (absolute: string): void => {
    if (isInside(here, absolute) || (tree && workTreeOf(path.dirname(absolute)) === tree)) return;
    throw new Failure(`refused ${file}: it is outside the project`);
  };
  checkInProject(path.resolve(here, file));
  const real = reading(file, () => fs.realpathSync(whereNow(path.resolve(here, file), tree)));
  checkInProject(real);
  const name = nameFrom(here, real);
  const foreign = /(?:^|\/)(node_modules|\.git)\//i.exec(name);
  if (foreign) throw new Failure(`refused ${file}: it is in ${foreign[1]}`);
  const { dev, ino, nlink } = reading(file, () => fs.statSync(real, { bigint: true }));
  return { name, path: real, identity: nlink > 1 ? `${dev} ${ino}` : real };
}

/** Follows a file that is gone through its renames in git, for as far as they lead. */
function whereNow(file: string, tree: string | undefined): string {
  const visited = new Set<string>();
  while (tree && !file.includes("\0") && !fs.existsSync(file) && !visited.has(file)) {
    visited.add(file);
    const next = renamedTo(nameFrom(tree, file), tree);
    if (next) file = path.join(tree, next);
  }
  return file;
}

/** The folder from which `git apply` can reach all these files, if that is not the current one. */
export function widerFolderFor(files: readonly SourceFile[]): string | undefined {
  const here = currentFolder();
  return files.every((file) => isInside(here, file.path)) ? undefined : workTreeOf(here);
}

export function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Failure(`refused ${name}: ${causeOf(error)}. Run fix in the folder that was Babel's root.`);
  }
}
