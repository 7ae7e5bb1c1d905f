import fs from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { causeOf, Failure } from "../output.js";
import { reading } from "./project.js";
import type { SourceFile } from "./project.js";

export function readSource({ name, path }: SourceFile): string {
  const bytes = reading(name, () => fs.readFileSync(path));
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Failure(`refused ${name}: it is not UTF-8, and writing it would change other characters`);
  }
}

export function writeSource({ name, path }: SourceFile, text: string): void {
  try {
    // Replacing a file needs no leave to write it, so that is asked first.
    fs.accessSync(path, fs.constants.W_OK);
    if (fs.statSync(path).nlink > 1) writeInPlace(path, text);
    else writeFileAtomic.sync(path, text);
  } catch (error) {
    throw new Failure(`cannot write ${name}: ${causeOf(error)}`);
  }
}

/** Renaming a new file over this one would part it from its other hard links. */
function writeInPlace(path: string, text: string): void {
  // Truncating comes last, so that a full disk still has room for the old contents.
  const overwrite = (bytes: Uint8Array): void => {
    fs.writeFileSync(path, bytes, { flag: "r+" });
    fs.truncateSync(path, bytes.length);
  };
  const before = fs.readFileSync(path);
  try {
    overwrite(Buffer.from(text));
  } catch (error) {
    overwrite(before);
    throw error;
  }
}
