// Tells a slip of the fingers from a different word. An API's own names are often one edit apart, so each
// rule here excludes a way in which people coin neighbouring names on purpose.
import { isCorrection } from "./corrections.js";
import { editDistance } from "./distance.js";

const WORD = /[A-Z]+(?![a-z])|[A-Z]?[^A-Z\d_-]+|\d+/g;
const VOWEL = /[aeiou]/;
const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
const SOUND_ALIKE = /^(ck|cs|sx|sz|iy|dt|mn|vw|[aeiou]{2})$/;
// Endings that name a variant: plural, participle, agent, adjective, hyperbolic, vector, formatted, extended.
const VARIANT_ENDING = /(([^hx]|[^cs]h)s|e[dr]|(^.{2,5}|er)y|[^c]h|[vfx])$/;
// These verbs are their own past tense, so with -ed they are no word at all.
const FALSE_PAST = /^(.*set|put|cut|hit|shut|split)t?ed$/;
// The consonants that can open an English word.
const PRONOUNCEABLE = /^(s[cp][lr]|str|s[chklmnptw]|[bcfgp][lr]|[dtw]r|[ctw]h|[^aeiou])[aeiou]/;

export const areNextKeys = (a: string, b: string): boolean =>
  KEY_ROWS.some((row) => row.includes(a + b) || row.includes(b + a));

const sorted = (letters: string): string => [...letters].sort().join("");

const withoutRepeats = (letters: string): string => letters.replace(/(.)\1+/g, "$1");

const capitalsOf = (name: string): string => name.replace(/[a-z]/g, "");

export const wordsOf = (name: string): string[] => (name.match(WORD) ?? []).map((word) => word.toLowerCase());

/** How far `written` is from `meant`: 0 for case and separators alone, up to 1 for a slip, 2 for a correction. */
export function misspelling(written: string, meant: string, oddWord: number): number {
  const writtenWords = wordsOf(written);
  const words = wordsOf(meant);
  const letters = writtenWords.join("");
  // A leading underscore marks a different, private name.
  if (written[0] === "_") return Infinity;
  if (letters === words.join("")) return 0;
  // An added word is an added meaning: `readFileSync`, `getX`.
  if (writtenWords.length > words.length) return Infinity;
  const slipsInOneWord = words.some((word, index) => {
    const before = words.slice(0, index).join("");
    const after = words.slice(index + 1).join("");
    const typed = letters.slice(before.length, letters.length - after.length);
    // Where the writer marked every word, a letter cannot belong to its neighbour: `getUint8` and `getInt8`.
    const isAligned = writtenWords.length < words.length || typed === writtenWords[index];
    return isAligned && letters === before + typed + after && isSlip(typed, word);
  });
  const distance = slipsInOneWord ? 1 : isCorrection(letters, words.join(""), oddWord) ? 2 : Infinity;
  // Aliases such as `readUInt8` and `readUint8` would tie. At a site with no mark they always have, and still do.
  return oddWord && capitalsOf(written) === capitalsOf(meant) ? distance - 0.5 : distance;
}

function isSlip(typed: string, word: string): boolean {
  const [shorter, longer] = typed.length < word.length ? [typed, word] : [word, typed];
  // Words of one or two letters have too many neighbours, and digits and signs are never mistyped letters.
  if (shorter.length < 3 || /[\d$]/.test(typed + word)) return false;

  if (withoutRepeats(typed) === withoutRepeats(word) || FALSE_PAST.exec(typed)?.[1] === word) return true;

  let start = 0;
  while (start < shorter.length && typed[start] === word[start]) start++;
  let end = 0;
  while (end < shorter.length - start && typed[typed.length - 1 - end] === word[word.length - 1 - end]) end++;
  const wrote = typed.slice(start, typed.length - end);
  const wanted = word.slice(start, word.length - end);
  const changed = wrote + wanted;

  // Letters out of order: one that came a place or two late or early, or two like sounds that traded places.
  if (wrote.length <= 3 && sorted(wrote) === sorted(wanted)) {
    if (wrote.length === 2) return true;
    return wrote[1] === wanted[1] ? SOUND_ALIKE.test(sorted(wrote[0] + wrote[2])) : start > 0;
  }
  // Another first letter makes another word: `get` and `set`, `stat` and `lstat`. But a long word that has
  // lost the consonant before its first vowel is a slip, unless that leaves a `u` as in `unzip`.
  if (start === 0) return word.length > 5 && typed === word.slice(1) && /^[^aeiou][aeio]/.test(word);
  if (changed.length === 1) {
    if (end === 0) return !VARIANT_ENDING.test(longer);
    // Short words often differ in one opening consonant: `pop` and `prop`, `slice` and `splice`.
    const isOpening = start === 1 && !VOWEL.test(changed) && (longer.length < 6 || !VOWEL.test(shorter[1]));
    return !(isOpening && PRONOUNCEABLE.test(typed) && PRONOUNCEABLE.test(word));
  }
  if (wrote.length === 1 && wanted.length === 1) {
    if (end === 0 && VARIANT_ENDING.test(typed) && VARIANT_ENDING.test(word) && word.length > 5) return false;
    // The longer a word, the fewer real ones are a letter away. `send` and `sent` sound alike, `file` and `fill`
    // double a letter, and `insert` and `invert` do neither.
    const isDoubled = wrote === typed[start - 1] || wrote === typed[start + 1];
    const isAlike = word.length > 4 && (isDoubled || SOUND_ALIKE.test(sorted(changed)));
    return areNextKeys(wrote, wanted) || isAlike || (word.length > 6 && end > 0);
  }
  // A long word survives two slips, so long as they spare the prefix and the ending, which carry meaning.
  return shorter.length > 7 && start > 2 && end > 0 && editDistance(typed, word) === 2;
}
