// The script runs in a process of its own, so that its faults and repairs outlast whatever ends it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { PluginOptions } from "../plugin/setup.js";
import { causeOf, colorsFor, EXIT, Failure, printError } from "./output.js";
import { COMPILED_ENDINGS, EXTENSIONS } from "./register/files.js";
import { faultTable } from "./run/fault-table.js";
import { closeJournals, openJournals, RECORDING_VARIABLE } from "./run/journal.js";
import type { Findings, Recording } from "./run/journal.js";
import { inheritedFlags } from "./run/node-flags.js";
import { prepareRepairsFile, writeRepairsFile } from "./run/repairs-output.js";
import { startRelay } from "./run/signals.js";
import { faultsIn, repairsIn } from "./run/totals.js";

export interface RunOptions {
  observe?: boolean;
  wide?: boolean;
  all?: PluginOptions["all"];
  repairs?: string;
  nodeFlags: string[];
}

type Ending = number | NodeJS.Signals;

export async function run(script: string, args: string[], options: RunOptions): Promise<void> {
  const { observe = false, wide, all, repairs: repairsFile, nodeFlags } = options;
  const command = [...inheritedFlags(), ...nodeFlags, path.resolve(findScript(script)), ...args];
  if (repairsFile !== undefined) prepareRepairsFile(repairsFile);

  const folder = openJournals();
  const ending = await runChild(command, { folder, observe, options: { wide, all } }).catch(
    (error: unknown) => {
      closeJournals(folder);
      throw new Failure(`cannot run ${script}: ${causeOf(error)}`);
    },
  );
  const findings = closeJournals(folder);
  const { entries, isWhole } = findings;
  const repairs = repairsIn(entries);

  if (!isWhole) {
    const consequence = repairsFile === undefined ? "" : `, so ${repairsFile} is not written`;
    printError(`some faults and repairs are lost, as ${os.tmpdir()} is full or was cleared${consequence}`);
  }
  const isKept = isWhole && (repairsFile === undefined || (await writeRepairsFile(repairsFile, repairs)));
  process.stderr.write(summaryOf(findings), () => {
    if (typeof ending === "string") process.kill(process.pid, ending);
  });
  // The shell's convention, for a signal that Node itself would survive.
  if (typeof ending === "string") process.exitCode = 128 + os.constants.signals[ending];
  else process.exitCode = ending || (isKept ? 0 : EXIT.failed);
}

function summaryOf({ entries, isWhole }: Findings): string {
  const faults = faultsIn(entries);
  const table = faults.length > 0 ? faultTable(faults, colorsFor(process.stderr)) : "";
  // Either remark would mislead of a program that did not compile, or whose faults were lost.
  if (!isWhole || entries.some((entry) => entry.hasCompileError)) return table;
  if (entries.some((entry) => entry.hasMarkedCode)) return table || "to-robust: no faults\n";
  // Lambdas, and code that a build compiled, have faults all the same.
  return `${table}to-robust: no marked code was compiled. Add "use robust" to a function or a file, or pass --all MODE\n`;
}

/** The name to give Node, which shows it in `process.argv`. */
function findScript(script: string): string {
  const file = COMPILED_ENDINGS.map((ending) => script + ending).find((name) => fs.existsSync(name));
  if (file === undefined) throw new Failure(`cannot run ${script}: no such file`);
  if (fs.statSync(file).isFile() && !COMPILED_ENDINGS.includes(path.extname(file))) {
    throw new Failure(`cannot run ${script}: only these can be compiled: ${EXTENSIONS.join(" ")}`);
  }
  return file === `${script}.js` ? script : file;
}

async function runChild(command: string[], recording: Recording): Promise<Ending> {
  const relay = await startRelay();
  try {
    // With `--import`, Node would start a CommonJS script from a promise, and change the order of its first callbacks.
    const child = spawn(process.execPath, [`--require=${require.resolve("./run/preload.js")}`, ...command], {
      stdio: "inherit",
      env: { ...process.env, [RECORDING_VARIABLE]: JSON.stringify(recording) },
    });
    relay.forwardTo(child);
    const [status, signal] = await once(child, "exit");
    return signal ?? status;
  } finally {
    relay.stop();
  }
}
