// Marks a call whose method's name has a word that looks misspelt. The runtime reads the mark only if that
// method turns out to be missing: see runtime/faults/missing-method/corrections.ts.
import { fingerprint, FINGERPRINT_BASE, misspelling, wordsOf } from "../../runtime/tooling/spelling.js";
import { correctionsOf } from "./corrections.js";

/** More would not fit in a number of the site table. */
const MOST_CORRECTIONS = 4;

/** A site's `oddWord`: the fingerprints of the likeliest names that correct one word of `name`, or 0 for none. */
export function oddWordOf(name: string): number {
  const words = wordsOf(name);
  const corrections = words.flatMap((typed, index) =>
    correctionsOf(typed).map(({ word, rank }) => ({
      letters: words.with(index, word).join(""),
      rank,
      isEvident: misspelling(typed, word, 0) < Infinity,
    })),
  );
  // The runtime sees an evident slip for itself, so those take only what room is left.
  corrections.sort((a, b) => +a.isEvident - +b.isEvident || a.rank - b.rank);
  return corrections
    .slice(0, MOST_CORRECTIONS)
    .reduce((mark, { letters }) => mark * FINGERPRINT_BASE + fingerprint(letters), 0);
}
