// A spelling checker for one word.
import { editDistance } from "../../runtime/tooling/spelling.js";
import { slipCost } from "./slips.js";
import { commonWords, lessCommonWords, rareWords, softwareTerms } from "./sources.js";
import { isMeant, isVariant } from "./vocabulary.js";

export interface Correction {
  readonly word: string;
  /** On the scale of `slipCost`. The lower, the likelier. */
  readonly rank: number;
}

/** Shorter words have too many neighbours, and longer ones have none. */
const CHECKED = /^[a-z]{3,30}$/;

/** Shorter terms are abbreviations, which are coined next to one another. */
const SHORTEST_TERM = 5;

const RANK_OF_AN_EDIT = 2;

const checked = new Map<string, readonly Correction[]>();

/** The listed words that `typed`, which is in lower case, may be a misspelling of. */
export function correctionsOf(typed: string): readonly Correction[] {
  if (!CHECKED.test(typed)) return [];
  if (!checked.has(typed)) checked.set(typed, isMeant(typed) ? [] : correct(typed));
  return checked.get(typed)!;
}

function correct(typed: string): Correction[] {
  return neighboursOf(typed).flatMap((word) => {
    const edits = editDistance(typed, word);
    const cost = slipCost(typed, word);
    // The longer a word, the more slips it can take and still be recognised.
    const isLikely = (edits === 1 || cost <= typed.length + 2) && !isVariant(typed, word);
    return isLikely ? { word, rank: cost + RANK_OF_AN_EDIT * edits + rarityOf(word) } : [];
  });
}

function neighboursOf(typed: string): string[] {
  const edits = typed.length < 5 ? 1 : typed.length < 6 ? 2 : 3;
  const english = [commonWords(), lessCommonWords(), rareWords()].flatMap((list) => list.near(typed, edits));
  const terms = softwareTerms()
    .near(typed, edits)
    .filter((term) => term.length >= SHORTEST_TERM && !isVariant(term, typed));
  return [...new Set([...english, ...terms])];
}

function rarityOf(word: string): number {
  if (commonWords().has(word) || softwareTerms().has(word)) return 0;
  return lessCommonWords().has(word) ? 3 : 5;
}
