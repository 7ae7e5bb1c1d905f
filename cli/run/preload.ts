// Loaded ahead of the script that `to-robust run` starts, and ahead of its workers and forks.
import { uncompiledDirective } from "../../plugin/setup.js";
import { configure, faults, onFault, repairs } from "../../runtime/index.js";
import { onFixSaved, repairRecordOf } from "../../runtime/tooling/records.js";
import { onCompiled } from "../register/compile.js";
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

/** The import hooks' thread compiles too. This has a journal of its own, so that no final entry takes its place. */
function recordMarkedCode({ folder, options }: Recording): void {
  onCompiled(({ file, text }) => {
    if (!options.all && !uncompiledDirective(text, file)) return;
    journalIn(folder)({ hasMarkedCode: true });
    onCompiled(undefined);
  });
}

const variable = process.env[RECORDING_VARIABLE];
const recording: Recording | undefined = variable ? JSON.parse(variable) : undefined;
if (recording && isProgramThread) record(recording);
if (recording) recordMarkedCode(recording);
installHooks(recording?.options ?? {});
