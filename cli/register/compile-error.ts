// A file that does not compile is the user's to mend, and a stack through Babel would not help.
import fs from "node:fs";
import { isMainThread } from "node:worker_threads";
import { printable } from "../../runtime/tooling/records.js";
import { EXIT } from "../output.js";

/** Unlike a class, a code survives the way from one thread to another. */
const CODE = "TO_ROBUST_COMPILE_ERROR";

export const isCompileError = (error: unknown): error is Error =>
  (error as NodeJS.ErrnoException | undefined)?.code === CODE;

export function withCompileErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // Any other error is a fault of ours or Babel's, and keeps its stack.
    if (!(error instanceof SyntaxError)) throw error;
    const message = error.message.replace(/[^\t\n]+/g, printable);
    throw Object.assign(new SyntaxError(message), { code: CODE, stack: `SyntaxError: ${message}` });
  }
}

/** Node would put a line of our own source above the error, and the error's fields below it. */
export function showCompileErrorsAlone(): void {
  if (!isMainThread) return;
  process.on("uncaughtExceptionMonitor", (error) => {
    const isHandled =
      process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (isHandled || !isCompileError(error)) return;
    fs.writeSync(process.stderr.fd, `SyntaxError: ${error.message}\n`);
    process.exit(EXIT.failed);
  });
}
