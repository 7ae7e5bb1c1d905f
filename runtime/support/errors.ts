import type { Method } from "./reflection.js";

/** Starts an error's stack at the user's line, on engines that can. */
export function fromCaller(error: Error, ownFrame: object): Error {
  (Error as { captureStackTrace?(error: Error, frame: object): void }).captureStackTrace?.(error, ownFrame);
  return error;
}

/** A callee that throws once its arguments are evaluated, as a value that is no function does. */
export function throwing(makeError: () => Error): Method {
  return function notCallable(): never {
    throw fromCaller(makeError(), notCallable);
  };
}
