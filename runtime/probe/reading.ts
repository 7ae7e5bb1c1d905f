// Reads what a block returned, whatever it is, into a form that can be compared and searched for garbage.
import { isObject } from "../support/options.js";
import { markupOf, mountedNodes } from "./markup.js";
import type { Mounted } from "./markup.js";
import { entriesOf, tagOf } from "./sample.js";

export interface Garbage {
  readonly word: string;
  /** The word, with what is around it. */
  readonly excerpt: string;
}

export interface Reading {
  /** The same for two results only if they show the same. */
  readonly text: string;
  readonly garbage: Garbage[];
  readonly isNothing: boolean;
  readonly isMarkup: boolean;
  readonly hasUnrendered: boolean;
}

// Garbage is often glued to a unit or a name, so only "null" is held to one end of a word: "annulled" is none.
const GARBAGE = /NaN|Infinity|Invalid [Dd]ate|undefined|(?<![a-z])null|null(?![a-z])/g;

const EXCERPT_MARGIN = 20;

/** Whatever was mounted is unmounted, so that the next run has an empty page. */
export async function readResult(result: unknown): Promise<Reading> {
  if (tagOf(result) === "Response") {
    const response = result as { status: number; text(): Promise<string> };
    return read({ status: response.status, body: await response.text() });
  }
  const nodes = mountedNodes(result);
  if (!nodes) return read(result);
  try {
    return { ...read(nodes), isMarkup: true };
  } finally {
    await (result as Mounted).unmount();
  }
}

/** In markup, a missing value shows nothing. */
type Item = readonly [label: string, value: unknown, isInMarkup: boolean];

function read(result: unknown): Reading {
  const lines: string[] = [];
  const garbage: Garbage[] = [];
  const numbers = new Map<object, number>();
  let hasUnrendered = false;

  // It grows as it is walked, so that no depth overflows the stack.
  const items: Item[] = [["", result, false]];
  const enter = (name: string, entries: Iterable<[unknown, unknown]>, isInMarkup: boolean): string => {
    const before = items.length;
    for (const [key, value] of entries) {
      const isHidden = isInMarkup && (value === undefined || value === null || value === false);
      if (!isHidden) items.push([typeof key === "string" ? key : "", value, isInMarkup]);
    }
    return `${name} of ${items.length - before}`;
  };

  const describe = ([label, value, isInMarkup]: Item): string => {
    const text = textOf(value);
    if (text !== undefined) {
      for (const found of garbageIn(text, label)) garbage.push(found);
      return `${typeof value} ${text}`;
    }
    const object = value as object;
    if (numbers.has(object)) return `object ${numbers.get(object)}`;
    numbers.set(object, numbers.size);
    const markup = markupOf(object);
    if (!markup) return enter(tagOf(object), entriesOf(object), isInMarkup);
    hasUnrendered ||= !!markup.isUnrendered;
    return enter(`<${markup.name}>`, [...markup.attributes, ...markup.children.entries()], true);
  };

  for (const item of items) lines.push(`${item[0]} ${describe(item)}`);
  const isMarkup = isObject(result) && !!markupOf(result);
  return {
    text: JSON.stringify(lines),
    garbage,
    isNothing: result === undefined || result === null,
    isMarkup,
    hasUnrendered,
  };
}

/** Undefined for a value that is read by its parts. */
function textOf(value: unknown): string | undefined {
  if (!isObject(value)) return String(value);
  if (typeof value === "function") return "";
  if (markupOf(value) || ["Object", "Array", "Map", "Set"].includes(tagOf(value))) return undefined;
  // A date's own text leaves out its milliseconds.
  return (tagOf(value) === "Date" && (value as Date).toJSON()) || String(value);
}

function* garbageIn(text: string, label: string): Generator<Garbage> {
  for (const { 0: word, index = 0 } of text.matchAll(GARBAGE)) {
    const [start, end] = [Math.max(0, index - EXCERPT_MARGIN), index + word.length + EXCERPT_MARGIN];
    const around = `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
    yield { word, excerpt: `${label && `${label}: `}${around.replace(/\s+/g, " ")}` };
  }
}
