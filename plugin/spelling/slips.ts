// How unlikely it is that someone who meant one word typed another. Most real misspellings leave letters out, put
// them out of order, repeat them, or go by sound or by the next key. An unrelated letter is as likely to be a choice.
import { areNextKeys } from "../../runtime/tooling/spelling.js";

const LEFT_OUT = 2;
const SWAPPED = 2;
const REPEATED = 2;
const CONFUSED = 3;
const UNRELATED = 4;
const FIRST_LETTER = 2;

const LIKE_SOUNDS = ["aeiouy", "ckq", "csz", "sx", "gj", "dt", "bp", "fv", "vw", "mn"];

const soundAlike = (a: string, b: string): boolean =>
  LIKE_SOUNDS.some((letters) => letters.includes(a) && letters.includes(b));

/** An edit distance in which each edit has its weight. */
export function slipCost(typed: string, word: string): number {
  const rows = [Array.from({ length: word.length + 1 }, (_, j) => j * LEFT_OUT)];
  for (let i = 1; i <= typed.length; i++) {
    const letter = typed[i - 1];
    const belongs = word.includes(letter);
    const added = belongs ? REPEATED : UNRELATED;
    const above = rows[i - 1];
    const row = [above[0] + added];
    for (let j = 1; j <= word.length; j++) {
      const changed = changeCost(letter, word[j - 1], belongs);
      const isSwap = letter === word[j - 2] && typed[i - 2] === word[j - 1];
      const swapped = isSwap ? rows[i - 2][j - 2] + SWAPPED : Infinity;
      row.push(Math.min(above[j - 1] + changed, above[j] + added, row[j - 1] + LEFT_OUT, swapped));
    }
    rows.push(row);
  }
  return rows[typed.length][word.length] + (typed[0] === word[0] ? 0 : FIRST_LETTER);
}

function changeCost(letter: string, wanted: string, belongs: boolean): number {
  if (letter === wanted) return 0;
  return belongs || soundAlike(letter, wanted) || areNextKeys(letter, wanted) ? CONFUSED : UNRELATED;
}
