// Which words are taken to be meant as written, though a listed word may be an edit away.
import { areNextKeys } from "../../runtime/tooling/spelling.js";
import { commonWords, lessCommonWords, productNames, rareWords, softwareTerms } from "./sources.js";

/** The words in the names of the language's and the web's methods that no list has. */
const BUILT_IN = new Set(
  `abs acosh asinh atanh ceil dirxml exp expm fround hypot sinh superset tanh trunc uint xor
  attrib authenticator bezier biquad blit decrypt deg div frag mul offscreen rect rects rem shader shaders shaper splitter
  varyings webgl writeln`.split(/\s+/),
);

const ABBREVIATION = /^[^aeiouy]{1,4}$/;
const PREFIX = /^(un|re|de|dis|pre|sub|non)(?=...)/;
// Plural or agent; vector, formatted, extended; initials, as in `js` and `db`.
const ENDING = /^(s|er|[vfx]|[^aeiouy]{2,})$/;
/** Shorter ones would find two words in many a misspelling. */
const SHORTEST_PART = 4;

/** From the most often needed, since a list is read only when those before it lack a word. */
const LISTS = [commonWords, softwareTerms, lessCommonWords, rareWords, productNames];

export const isMeant = (word: string): boolean =>
  BUILT_IN.has(word) || ABBREVIATION.test(word) || LISTS.some((list) => list().has(word)) || isCompound(word);

/** Whether it is a word after a prefix or another word, as `unhover` and `hostname` are. */
function isCompound(word: string): boolean {
  const common = commonWords();
  const stem = word.replace(PREFIX, "");
  if (common.has(stem) || (stem.length > SHORTEST_PART && lessCommonWords().has(stem))) return true;
  for (let split = SHORTEST_PART; split <= word.length - SHORTEST_PART; split++) {
    if (common.has(word.slice(0, split)) && common.has(word.slice(split))) return true;
  }
  return false;
}

/** Whether `name` is `word` with an ending or a first letter that names a variant, as `writev` and `lstat` are. */
export function isVariant(name: string, word: string): boolean {
  if (name.startsWith(word) && ENDING.test(name.slice(word.length))) return true;
  // A key that is struck twice, or together with the next one, is a slip.
  const isStray = name[0] === name[1] || areNextKeys(name[0], name[1]);
  return word.length > 2 && name.slice(1) === word && !isStray;
}
