import { getSystemErrorMap } from "node:util";
import picocolors from "picocolors";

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

/** Names come from programs and repairs files, and must not be able to drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);

export function printError(message: string): void {
  console.error(`${colorsFor(process.stderr).red("to-robust:")} ${printable(message)}`);
}

/** An error's cause in words, with no error code or absolute path. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno!)?.[1] ?? message;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
