// A list of words that stays in the text that it was read as. Making a string of each word, and a set of those,
// would take longer than compiling most files.
import { editDistance } from "../../runtime/tooling/spelling.js";

const FIRST_LETTER_CODE = "a".charCodeAt(0);

export class WordList {
  // For each word: where it starts and ends, and a bit for each letter that it uses.
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly alphabets: number[] = [];

  /** `text` is in lower case, with spaces, quotes or commas between its words. */
  constructor(private readonly text: string) {
    let start = 0;
    for (let end = 0; end <= text.length; end++) {
      if (end < text.length && text.charCodeAt(end) >= FIRST_LETTER_CODE) continue;
      if (end > start) {
        this.starts.push(start);
        this.ends.push(end);
        this.alphabets.push(alphabetOf(text, start, end));
      }
      start = end + 1;
    }
  }

  has(word: string): boolean {
    const { alphabets } = this;
    const alphabet = alphabetOf(word);
    for (let at = alphabets.indexOf(alphabet); at !== -1; at = alphabets.indexOf(alphabet, at + 1)) {
      if (this.wordAt(at) === word) return true;
    }
    return false;
  }

  /** The words within `edits` of `typed`, but for any that drop or bring more than two different letters. */
  near(typed: string, edits: number): string[] {
    const { starts, ends, alphabets } = this;
    const alphabet = alphabetOf(typed);
    const letters = Math.min(edits, 2);
    const found: string[] = [];
    for (let at = 0; at < alphabets.length; at++) {
      if (Math.abs(ends[at] - starts[at] - typed.length) > edits) continue;
      if (hasMoreBits(alphabet & ~alphabets[at], letters) || hasMoreBits(alphabets[at] & ~alphabet, letters))
        continue;
      const word = this.wordAt(at);
      if (editDistance(typed, word) <= edits) found.push(word);
    }
    return found;
  }

  private wordAt(at: number): string {
    return this.text.slice(this.starts[at], this.ends[at]);
  }
}

function alphabetOf(text: string, start = 0, end = text.length): number {
  let bits = 0;
  for (let index = start; index < end; index++) bits |= 1 << (text.charCodeAt(index) % 26);
  return bits;
}

function hasMoreBits(bits: number, than: number): boolean {
  for (let cleared = 0; cleared < than; cleared++) bits &= bits - 1;
  return bits !== 0;
}
