import { editDistance } from "./distance.js";
import type { MissingMethodFault } from "./fault.js";
import { methodNames } from "./method-names.js";
import { misspelling } from "./misspelling.js";

export interface Match {
  readonly name: string;
  readonly distance: number;
}

/** The methods that a missing one may bind to, under the rule for its receiver. */
export function searchMethods({ receiver, method, context }: MissingMethodFault): Match[] {
  const names = methodNames(receiver, context !== undefined);
  const most = context?.maxDistance ?? 1;
  const matches = names
    .filter((name) => !context || name.length + most >= method.length)
    .map((name) => ({ name, distance: (context ? editDistance : misspelling)(method, name) }))
    .filter(({ distance }) => distance <= most);
  if (context) return matches;
  const exact = matches.filter(({ distance }) => distance === 0);
  const nearest = exact.length > 0 ? exact : matches;
  return nearest.length === 1 ? nearest : [];
}
