// Names can come from data, and messages reach terminals and logs.

const LONGEST_NAME = 80;

/** Shows as escapes the characters that would move a cursor, end a line or reorder text. */
export const printable = (text: string): string =>
  text.replace(
    /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const shortened = (name: string): string =>
  printable(name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);
