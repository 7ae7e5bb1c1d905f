// Loaded ahead of the script that `to-robust run` starts, and ahead of its workers and forks.
import { configure, faults, onFault, repairs } from "../../runtime/index.js";
import { onFixSaved, repairRecordOf } from "../../runtime/tooling/records.js";
import { isCompileError } from "../register/compile-error.js";
import { installHooks, isProgramThread } from "../register/install.js";
import { journalIn, RECORDING_VARIABLE } from "./journal.js";
import type { Recording } from "./journal.js";

function record({ folder, observe }: Recording): void {
  const append = journalIn(folder);
  let hasCompileError = false;
  configure({ observe });
  onFault((fault) => append({ faults: [fault] }));
  onFixSaved((saved) => append({ repairs: [repairRecordOf(saved)] }));
  process.on("uncaughtExceptionMonitor", (error) => (hasCompileError ||= isCompileError(error)));
  process.on("exit", () => append({ isFinal: true, hasCompileError, faults: faults(), repairs: repairs() }));
}

const variable = process.env[RECORDING_VARIABLE];
const recording: Recording | undefined = variable ? JSON.parse(variable) : undefined;
if (recording && isProgramThread) record(recording);
installHooks({ wide: recording?.wide ?? false });
