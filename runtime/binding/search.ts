import type { MissingMethodFault } from "../types.js";
import { editDistance } from "./distance.js";
import { methodNames } from "./method-names.js";
import { misspelling } from "./misspelling.js";

export interface Match {
  readonly name: string;
  readonly distance: number;
}

/** The methods that a missing one may bind to, under the rule for its receiver. */
export function searchMethods({ receiver, method, context }: MissingMethodFault): Match[] {
  const names = methodNames(receiver, context !== undefined);
  if (context) {
    const { maxDistance } = context;
    return names
      .filter((name) => Math.abs(name.length - method.length) <= maxDistance)
      .map((name) => ({ name, distance: editDistance(method, name) }))
      .filter(({ distance }) => distance <= maxDistance);
  }
  const matches = names.map((name) => ({ name, distance: misspelling(method, name) }));
  const exact = matches.filter(({ distance }) => distance === 0);
  const nearest = exact.length > 0 ? exact : matches.filter(({ distance }) => distance === 1);
  return nearest.length === 1 ? nearest : [];
}
