// Tells our directives by their text, and those that were evidently meant as ours: in another case, with other
// separators, or with one slip in a word.

/** A pattern for `word` with at most one letter added, dropped or changed, or two letters swapped. */
function withOneSlip(word: string): string {
  const forms = [`${word}[a-z]`];
  for (let at = 0; at < word.length; at++) {
    const before = word.slice(0, at);
    forms.push(`${before}[a-z]?${word.slice(at + 1)}`, `${before}[a-z]${word.slice(at)}`);
    for (let other = at + 1; other < word.length; other++)
      forms.push(before + word[other] + word.slice(at + 1, other) + word[at] + word.slice(other + 1));
  }
  return `(?:${forms.join("|")})`;
}

const GAP = "[ _:.-]";
const MODE = "global|rerun|local|ready|view";

/** A pattern for the whole text of such a directive, to be matched in any case. */
const NEAR_DIRECTIVE =
  ` *${withOneSlip("use")}${GAP}*(?:(?:(no[nt]?)|to)${GAP}*)?${withOneSlip("robust")}` +
  `(?:${GAP}*(${MODE}))?(?:${GAP}+[a-z]+){0,2}[ ;.]*`;

const OURS = /use\s+(no\s+)?robust\b/;

/** Matches a source with anything meant as one of our directives, so that a mistake in one is not passed over. */
export const MENTIONS_DIRECTIVE = new RegExp(`${OURS.source}|["']${NEAR_DIRECTIVE}["']`, "i");

/** Matches what Preact Signals' transform has put out, which drops the directives of functions. */
export const MAY_HAVE_LOST_DIRECTIVES = /\b_useSignals\b/;

export const isOurs = (text: string): boolean => OURS.exec(text.trim())?.index === 0;

const WHOLE_TEXT = new RegExp(`^${NEAR_DIRECTIVE}$`, "i");

/** The directive that `text` was probably meant to be, if any. */
export function meantDirective(text: string): string | undefined {
  const [isNear, no, mode] = WHOLE_TEXT.exec(text) ?? [];
  if (!isNear) return undefined;
  return no ? "use no robust" : mode ? `use robust ${mode.toLowerCase()}` : "use robust";
}
