// Each process or thread of a run appends what it meets to a file of its own, one JSON entry to a line.
import { randomUUID } from "node:crypto";
import fs, { appendFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { PluginOptions } from "../../plugin/setup.js";
import type { FaultRecord, RepairRecord } from "../../runtime/tooling/records.js";
import { causeOf, Failure } from "../output.js";

export const RECORDING_VARIABLE = "TO_ROBUST_RECORDING";

/** An empty file, which a writer that fails removes: that much can be done on a full disk. */
const SEAL = "whole";

export interface Recording {
  readonly folder: string;
  readonly observe: boolean;
  readonly options: PluginOptions;
}

export interface Entry {
  /** Written on exit, this entry takes the place of all before it. */
  readonly isFinal?: true;
  readonly hasCompileError?: boolean;
  readonly hasMarkedCode?: true;
  readonly faults?: FaultRecord[];
  readonly repairs?: RepairRecord[];
}

export interface Findings {
  readonly entries: Entry[];
  readonly isWhole: boolean;
}

/** Returns the folder for a run's journals. */
export function openJournals(): string {
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(path.resolve(os.tmpdir(), "to-robust-"));
    fs.writeFileSync(path.join(folder, SEAL), "");
    return folder;
  } catch (error) {
    if (folder) fs.rmdirSync(folder);
    throw new Failure(`cannot write in the temporary folder ${os.tmpdir()}: ${causeOf(error)}`);
  }
}

/** Returns a function that appends to a new journal. */
export function journalIn(folder: string): (entry: Entry) => void {
  const journal = path.join(folder, randomUUID());
  let hasFailed = false;
  return (entry) => {
    try {
      if (!hasFailed) appendFileSync(journal, `${JSON.stringify(entry)}\n`);
    } catch {
      hasFailed = true;
      // A fork may outlive the run, and with it the folder.
      rmSync(path.join(folder, SEAL), { force: true });
    }
  };
}

/** Reads the journals, and removes them. */
export function closeJournals(folder: string): Findings {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const entries = names.flatMap((name) => entriesOf(path.join(folder, name)));
  // A fork that is still running may add a journal meanwhile.
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  return { entries, isWhole: names.includes(SEAL) };
}

function entriesOf(file: string): Entry[] {
  // What follows the last line break is empty, or was cut short by a kill.
  const lines = fs.readFileSync(file, "utf8").split("\n").slice(0, -1);
  const entries = lines.map((line): Entry => JSON.parse(line));
  const final = entries.findLastIndex(({ isFinal }) => isFinal);
  return entries.slice(Math.max(final, 0));
}
