// Writes repairs into a source as plain code that needs no runtime, and carries them from one version to the next.
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { Carrier } from "./carry/carry.js";
import { optionalValuesOf } from "./optional-values.js";
import type { OptionalValue } from "./optional-values.js";
import { print } from "./print.js";
import { Refusal } from "./refusal.js";
import type { Request } from "./repair.js";
import { sift } from "./requests.js";
import type { Unwritten } from "./requests.js";
import { Source } from "./source/source.js";
import type { WriteOptions } from "./source/source.js";

export type { OptionalValue };

/** Each tree must be parsed with these options, since the writer needs to see where parentheses end. */
export const WRITER_SYNTAX: ParserOptions = { createParenthesizedExpressions: true };

export interface Written {
  readonly text: string;
  /** Each request that was left out, with its reason. */
  readonly unwritten: Unwritten[];
  /** What the written repairs show to be missing at times. */
  readonly optional: OptionalValue[];
}

/** The requests must have been made for this very text. Those for one fix count once. */
export function writeRepairs(
  text: string,
  root: t.Node,
  requests: readonly Request[],
  options: WriteOptions,
): Written {
  const source = new Source(text, root, options);
  const { repairs, unwritten } = sift(requests, source);
  return { text: print(source, repairs), unwritten, optional: optionalValuesOf(source, repairs) };
}

type Version = { readonly text: string; readonly root: t.Program };

/** Gives a function that moves a request to the same code in a later version, unless that code has changed. */
export function carrierBetween(
  before: Version,
  today: Version,
): (request: Request) => { request: Request } | { reason: string } {
  const carrier = new Carrier(
    new Source(before.text, before.root, {}),
    new Source(today.text, today.root, {}),
  );
  return (request) => {
    try {
      const atoms = request.atoms.map((atom) => ({ ...atom, place: carrier.placeToday(atom.place) }));
      return { request: { ...request, place: carrier.placeToday(request.place), atoms } };
    } catch (error) {
      if (error instanceof Refusal) return { reason: error.message };
      throw error;
    }
  };
}
