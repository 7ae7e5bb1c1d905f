import type { Met } from "../../model/internal.js";
import { editDistance } from "./distance.js";
import type { MissingMethodFault } from "./fault.js";
import { methodNames } from "./method-names.js";
import { misspelling } from "./misspelling.js";

export interface Match {
  readonly name: string;
  readonly distance: number;
}

/** The methods that a missing one may bind to, under the rule for its receiver. */
export function searchMethods({ receiver, method, context, site }: Met<MissingMethodFault>): Match[] {
  const most = context?.maxDistance ?? 2;
  const matches = methodNames(receiver, !!context)
    .filter((name) => !context || name.length + most >= method.length)
    .map((name) => ({ name, distance: (context ? editDistance : misspelling)(method, name, site.oddWord) }))
    .filter(({ distance }) => distance <= most);
  if (context) return matches;
  const [nearest, next] = matches.sort((a, b) => a.distance - b.distance);
  // Neither of a tie binds. Whichever rule found the one that does, it costs the same.
  return nearest?.distance === next?.distance ? [] : [{ name: nearest.name, distance: 1 }];
}
