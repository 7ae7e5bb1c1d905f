// Loaded ahead of the script that `to-robust run` starts, and ahead of its workers and forks.
import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import path from "node:path";
import { repairRecordOf, savedFixHook } from "../../runtime/tooling.js";
import { configure, faults, onFault, repairs } from "../../runtime/index.js";
import { RECORDING_VARIABLE } from "./journal.js";
import type { Entry, Recording } from "./journal.js";

function record({ folder, observe }: Recording): void {
  const journal = path.join(folder, randomUUID());
  const append = (entry: Entry): void => {
    try {
      appendFileSync(journal, `${JSON.stringify(entry)}\n`);
    } catch {
      // A fork may outlive the run, and with it the folder.
    }
  };
  configure({ observe });
  onFault((fault) => append({ faults: [fault] }));
  savedFixHook.onSave = (saved) => append({ repairs: [repairRecordOf(saved)] });
  process.on("exit", () => append({ isFinal: true, faults: faults(), repairs: repairs() }));
}

const recording = process.env[RECORDING_VARIABLE];
if (recording) record(JSON.parse(recording));
