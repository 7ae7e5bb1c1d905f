// A repairs file may come from anywhere, so the paths in it are held inside the current folder.
import fs from "node:fs";
import path from "node:path";
import { causeOf, Failure } from "../output.js";

export interface SourceFile {
  /** From the project's root, with forward slashes. */
  readonly name: string;
  /** Absolute, with links followed. */
  readonly path: string;
}

export function locateSource(file: string): SourceFile {
  const root = fs.realpathSync(process.cwd());
  const nameInProject = (absolute: string): string => {
    const relative = path.relative(root, absolute);
    const parts = relative.split(path.sep);
    if (parts[0] === ".." || path.isAbsolute(relative)) {
      throw new Failure(`refused ${file}: it is outside the project`);
    }
    return parts.join("/");
  };
  nameInProject(path.resolve(root, file));
  const real = reading(file, () => fs.realpathSync(file));
  return { name: nameInProject(real), path: real };
}

export function readSource({ name, path: file }: SourceFile): string {
  const bytes = reading(name, () => fs.readFileSync(file));
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Failure(`refused ${name}: it is not UTF-8, and writing it would change other characters`);
  }
}

function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Failure(`refused ${name}: ${causeOf(error)}. Run fix in the folder that was Babel's root.`);
  }
}
