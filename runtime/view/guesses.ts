// An empty list that stands in for a missing one, or a date that was made from null, may be used long after it was
// made. They are remembered, so that neither "0 items" nor 1970 is shown for them.
import { note, render } from "./state.js";

/** Absent until there is one, so that intact data is never looked up. */
let guessed: WeakSet<object> | undefined;

const markAsGuess = (value: object): unknown => (guessed ??= new WeakSet()).add(value);

export function markIfEmpty(value: unknown): void {
  if (Array.isArray(value) && value.length === 0) markAsGuess(value);
}

export const isGuess = (value: unknown): boolean => !!guessed?.has(value as object);

/** `new Date(time)`, with the caller's own `Date`. Sorting by one is no fault, so nothing is recorded yet. */
export function newDate(DateClass: DateConstructor, time: number | null): Date {
  const date = new DateClass(time!);
  if (time === null) {
    note({ hasGuess: true });
    markAsGuess(date);
  }
  return date;
}

/** Sees the filler of a padding. After a fault, what is padded may be the placeholder, and "0–" is no figure. */
export function handToPadding(filler: unknown): unknown {
  if (render.state?.hasFault) note({ hasGuess: true });
  return filler;
}
