import { getSystemErrorMap } from "node:util";
import picocolors from "picocolors";
import { printable } from "../runtime/tooling/records.js";

export { printable };

export const EXIT = { failed: 1, usage: 2 } as const;

/** A problem that the user can mend, and so is shown with no stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.failed,
  ) {
    super(message);
  }
}

export function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  return picocolors.createColors(
    Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  );
}

export function printError(message: string): void {
  console.error(`${colorsFor(process.stderr).red("to-robust:")} ${printable(message)}`);
}

/** An error's cause in words, with no error code or absolute path. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno!)?.[1] ?? message;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
