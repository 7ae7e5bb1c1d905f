// The compiler has a word list, and the runtime has none. So a site's `oddWord` carries a fingerprint of each name
// that the compiler would correct its method's name to. Compiled code holds these numbers: nothing here may change.
import { editDistance } from "./distance.js";

/** The fingerprints are the digits of `oddWord` in this base. None is 0. */
export const FINGERPRINT_BASE = 4096;

/** `letters` is a name in lower case, without separators. */
export const fingerprint = (letters: string): number =>
  [...letters].reduce((sum, letter) => (sum * 127 + letter.charCodeAt(0)) % 4093, 0) + 1;

/** Whether the compiler would correct `written` to `meant`. Both are letters, as for `fingerprint`. */
export function isCorrection(written: string, meant: string, oddWord: number): boolean {
  for (; oddWord >= 1; oddWord /= FINGERPRINT_BASE) {
    // One name in 4,093 has the fingerprint by chance, so it must be near too: three edits, and half its letters.
    if ((oddWord & (FINGERPRINT_BASE - 1)) === fingerprint(meant))
      return editDistance(written, meant) * 2 <= Math.min(written.length, 6);
  }
  return false;
}
