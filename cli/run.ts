// The script runs in a process of its own, so that its faults and repairs outlast whatever ends it.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import writeFileAtomic from "write-file-atomic";
import type { RepairRecord } from "../runtime/tooling.js";
import { causeOf, colorsFor, EXIT, Failure, printError } from "./output.js";
import { COMPILED_ENDINGS, EXTENSIONS } from "./register/files.js";
import { faultTable } from "./run/fault-table.js";
import { readJournals, RECORDING_VARIABLE } from "./run/journal.js";
import type { Recording } from "./run/journal.js";

export interface RunOptions {
  observe?: boolean;
  repairs?: string;
}

const FORWARDED: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"];
const FROM_KEYBOARD: NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

export async function run(script: string, args: string[], options: RunOptions): Promise<void> {
  const file = findScript(script);
  if (options.repairs !== undefined) prepareRepairsFile(options.repairs);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "to-robust-"));
  const ending = await runChild(file, args, { folder, observe: options.observe ?? false });
  const { faults, repairs } = readJournals(folder);
  fs.rmSync(folder, { recursive: true, force: true });

  const isKept = options.repairs === undefined || writeRepairsFile(options.repairs, repairs);
  process.stderr.write(faultTable(faults, colorsFor(process.stderr)), () => {
    if (typeof ending === "string") process.kill(process.pid, ending);
  });
  // The shell's convention, for a signal that Node itself would survive.
  if (typeof ending === "string") process.exitCode = 128 + os.constants.signals[ending];
  else process.exitCode = ending || (isKept ? 0 : EXIT.failed);
}

function findScript(script: string): string {
  const file = COMPILED_ENDINGS.map((ending) => script + ending).find((name) => fs.existsSync(name));
  if (file === undefined) throw new Failure(`cannot run ${script}: no such file`);
  if (fs.statSync(file).isFile() && !COMPILED_ENDINGS.includes(path.extname(file))) {
    throw new Failure(`cannot run ${script}: only these can be compiled: ${EXTENSIONS.join(" ")}`);
  }
  return file;
}

/** Resolves to the script's exit status, or to the signal that ended it. */
function runChild(script: string, args: string[], recording: Recording): Promise<number | NodeJS.Signals> {
  const preloads = ["./register.js", "./run/recorder.js"].map(
    (file) => `--import=${pathToFileURL(require.resolve(file)).href}`,
  );
  const child = spawn(process.execPath, [...preloads, path.resolve(script), ...args], {
    stdio: "inherit",
    env: { ...process.env, [RECORDING_VARIABLE]: JSON.stringify(recording) },
  });
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal has sent it to the script already, and many take a second one as an order to quit at once.
    if (!(process.stdin.isTTY && FROM_KEYBOARD.includes(signal))) child.kill(signal);
  };
  for (const signal of FORWARDED) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => {
      for (const each of FORWARDED) process.off(each, forward);
      resolve(signal ?? status!);
    });
  });
}

/** Finds out before a long run, not after it, that its repairs could not be kept. */
function prepareRepairsFile(file: string): void {
  if (file === "" || EXTENSIONS.includes(path.extname(file))) {
    throw new Failure(`--repairs needs the name of a JSON file to write, not "${file}"`, EXIT.usage);
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    fs.accessSync(existing ? file : path.dirname(file), fs.constants.W_OK);
  } catch (error) {
    throw new Failure(`cannot write ${file}: ${causeOf(error)}`);
  }
}

function writeRepairsFile(file: string, repairs: RepairRecord[]): boolean {
  const text = `${JSON.stringify(repairs, null, 2)}\n`;
  try {
    // A pipe or a device has to be written to, not replaced.
    const isSpecial = fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false;
    (isSpecial ? fs.writeFileSync : writeFileAtomic.sync)(file, text);
    return true;
  } catch (error) {
    printError(`cannot write ${file}: ${causeOf(error)}. The repairs follow.`);
    process.stderr.write(text);
    return false;
  }
}
