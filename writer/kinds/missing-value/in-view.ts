// View code invents nothing, so a missing value is written only where a short form shows what view mode does.
//
//   {tags.map(f)}     →  {(tags ?? []).map(f)}      price.toFixed(2)     →  price?.toFixed(2) ?? "–"
//   {tags.length}     →  {tags?.length ?? "–"}      {tags.length && a}   →  {tags?.length && a}
//   {format(v.a)}     →  {v != null ? format(v.a) : "–"}
import type { NodePath } from "@babel/traverse";
import { FORMATTER, PLACEHOLDER } from "../../../runtime/tooling/methods.js";
import { NO_SHORT_FORM, Refusal } from "../../refusal.js";
import { consumerOf } from "../../source/consumers.js";
import { withoutWrappers } from "../../source/effects.js";
import { arrivalsOf } from "../../source/flows.js";
import type { Editor } from "../../text/editor.js";
import { showIfMissing, showOnlyIfThere } from "../../view/placeholders.js";
import { holeAround, isFigure, isInHelper, isRead, showingOf } from "../../view/showing.js";
import type { Hole } from "../../view/showing.js";
import {
  givesNoText,
  goesIntoSentence,
  isComputedWith,
  onlyDecides,
  resultHolderOf,
} from "../../view/values.js";
import { emptyLink, keepOutOfText } from "./empties.js";
import { guessOf } from "./guesses.js";
import { skipLinks } from "./link-edits.js";
import { canSkipLink, checkLink, linkAfter, linksFrom, testedBefore } from "./links.js";
import type { Link } from "./links.js";

const refuse = (reason: string): never => {
  throw new Refusal(`${NO_SHORT_FORM}: ${reason}`);
};

/** A placeholder can take the place of these, and of no list or boolean. */
const isShowable = (guess: unknown): boolean => /^(string|number|undefined)$/.test(typeof guess);

export function linkInView(editor: Editor, first: Link): void {
  const links = linksFrom(first);
  links.forEach((link) => checkLink(editor, link));
  if (skipToFormatter(editor, links)) return;
  const end = links.at(-1)!.path;
  const guess = guessOf(links);
  const hole = holeAround(editor.source, end);
  if (!hole || hole.showing === "prop") return storedLink(editor, links, guess);
  const isWhole = hole.path === end;
  if (hole.showing === "unseen" || (isWhole ? !isShowable(guess) : givesNoText(hole.path))) {
    return emptyLink(editor, first);
  }
  if (hole.showing === "before a fallback") {
    return isWhole ? skipLinks(editor, links) : refuse("its value goes into a condition that may be shown");
  }
  // `?? "–"` would also take an `undefined` that is no fault, and that a text hole shows as nothing.
  const isNeverMissing = guess !== undefined || hole.showing === "part";
  if (isWhole && isNeverMissing && links.every(canSkipLink)) skipLinks(editor, links, PLACEHOLDER);
  else guardHole(editor, hole, first.object, testedBefore(first.object));
}

/** For a value that is iterated, or whose keys are asked for. Says whether the hole around it has been guarded. */
export function guardsHoleAround(editor: Editor, value: NodePath): boolean {
  const hole = holeAround(editor.source, value);
  if (!hole || !isRead(hole.showing) || givesNoText(hole.path)) return false;
  guardHole(editor, hole, value);
  return true;
}

function guardHole(editor: Editor, hole: Hole, value: NodePath, skipper?: NodePath): void {
  if (!hole.isSure) refuse("its hole does not always read it");
  if (goesIntoSentence(value, hole.path)) refuse("the placeholder would be only a part of its text");
  showOnlyIfThere(editor, hole.path, value, skipper);
}

/** A formatter gives the placeholder wherever it stands, unless the author's own `?.` skips it. */
function skipToFormatter(editor: Editor, links: readonly Link[]): boolean {
  const index = links.findIndex(({ key = "", args }) => args && FORMATTER.test(key));
  const skipped = links.slice(0, index + 1);
  if (index < 0 || skipped.slice(1).some(({ member }) => member.node.optional)) return false;
  skipLinks(editor, skipped, PLACEHOLDER);
  return true;
}

/** For a value that no hole shows where it is made. */
function storedLink(editor: Editor, links: readonly Link[], guess: unknown): void {
  const end = links.at(-1)!.path;
  const isFalseFigure = typeof guess === "number" && (Number.isNaN(guess) || isFigure(editor.source, end));
  if (isFalseFigure) skipLinks(editor, links);
  else emptyLink(editor, links[0]);
  followInView(editor, end, isFalseFigure ? NaN : guess);
}

/** Follows a guess to wherever it is used. NaN stands for a figure, which the written code leaves undefined. */
export function followInView(editor: Editor, value: NodePath, guess: unknown): void {
  const { source } = editor;
  const isFalseFigure = Number.isNaN(guess);
  const isMissing = isFalseFigure || guess === undefined;
  for (const { read, used } of arrivalsOf(value)) {
    const showing = showingOf(source, used);
    const next = linkAfter({ path: withoutWrappers(used) });
    if (!isShowable(guess)) {
      if (next && isShownFigure(editor, next)) refuse("a figure is made from the list, and would show as 0");
    } else if (showing === "part" || (showing === "text" && isFalseFigure)) {
      if (isMissing) showIfMissing(editor, read);
    } else if (isFalseFigure && next && skipToFormatter(editor, linksFrom(next))) {
      continue;
    } else if (onlyDecides(used) || consumerOf(used) || showing === "before a fallback") {
      continue;
    } else if (isMissing && showing !== "unseen" && isComputedWith(used)) {
      refuse("its value goes into a figure, which would show as NaN");
    } else if (isFalseFigure || (!showing && (isInHelper(source, used) || isCallbacksResult(editor, used)))) {
      refuse("its value leaves its function, and a hole elsewhere may show the placeholder for it");
    }
  }
  if (isMissing) keepOutOfText(editor, value);
}

function isCallbacksResult({ source }: Editor, used: NodePath): boolean {
  const holder = resultHolderOf(used);
  return !!holder && source.screen().sorts.get(holder.node) === "callback";
}

function isShownFigure({ source }: Editor, first: Link): boolean {
  const links = linksFrom(first);
  const end = links.at(-1)!.path;
  const isShown = isRead(holeAround(source, end)?.showing) || isFigure(source, end);
  return isShown && !onlyDecides(end) && typeof guessOf(links) === "number";
}
