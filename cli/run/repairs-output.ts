import fs from "node:fs";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { RepairRecord } from "../../runtime/tooling/records.js";
import { causeOf, EXIT, Failure, printError } from "../output.js";
import { EXTENSIONS } from "../register/files.js";

/** Finds out before a long run, not after it, that its repairs could not be kept. */
export function prepareRepairsFile(file: string): void {
  if (file === "" || EXTENSIONS.includes(path.extname(file))) {
    throw new Failure(`--repairs needs the name of a JSON file to write, not "${file}"`, EXIT.usage);
  }
  try {
    if (streamAt(file)) return;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    fs.accessSync(existing ? file : path.dirname(file), fs.constants.W_OK);
  } catch (error) {
    throw new Failure(`cannot write ${file}: ${causeOf(error)}`);
  }
}

/** Resolves to whether they were written. If not, they go to standard error. */
export async function writeRepairsFile(file: string, repairs: RepairRecord[]): Promise<boolean> {
  const text = `${JSON.stringify(repairs, null, 2)}\n`;
  try {
    await write(file, text);
    return true;
  } catch (error) {
    printError(`cannot write ${file}: ${causeOf(error)}. The repairs follow.`);
    process.stderr.write(text);
    return false;
  }
}

async function write(file: string, text: string): Promise<void> {
  const stream = streamAt(file);
  if (stream) {
    // The caller reports a failure, so the stream's usual listener must not.
    stream.removeAllListeners("error").on("error", () => {});
    return new Promise((resolve, reject) =>
      stream.write(text, (error) => (error ? reject(error) : resolve())),
    );
  }
  // A pipe, a device or a file that the shell has opened has to be written to, not replaced.
  const isDescriptor = /^\/(dev|proc\/self)\/fd\/\d+$/.test(path.resolve(file));
  const isSpecial = isDescriptor || fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false;
  (isSpecial ? fs.appendFileSync : writeFileAtomic.sync)(file, text);
}

/** Standard output or error, if `file` is where it goes. */
function streamAt(file: string): NodeJS.WriteStream | undefined {
  const target = fs.statSync(file, { throwIfNoEntry: false, bigint: true });
  return [process.stdout, process.stderr].find(({ fd }) => {
    const { dev, ino } = fs.fstatSync(fd, { bigint: true });
    return ino !== 0n && dev === target?.dev && ino === target.ino;
  });
}
