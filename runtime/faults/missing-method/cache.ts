import type { MissingMethodFault } from "./fault.js";
import { hasElements } from "./method-names.js";
import { searchMethods } from "./search.js";
import type { Match } from "./search.js";

interface Entry {
  readonly context: MissingMethodFault["context"];
  readonly ownKeys: readonly string[];
  readonly matches: readonly Match[];
}

// Generated code can spell endlessly many names.
const MOST_NAMES = 2000;

const searches = new WeakMap<object, Map<string, Entry>>();

/**
 * A search takes microseconds, and a faulting site may be in a hot loop. So its result is kept for receivers
 * that look the same: the same context, or else the same prototype, and the same keys of their own.
 */
export function cachedSearch(fault: MissingMethodFault): readonly Match[] {
  const { receiver, method, context } = fault;
  const family: object = context ? receiver : (Object.getPrototypeOf(receiver) ?? receiver);
  const ownKeys = hasElements(receiver) ? [] : Object.getOwnPropertyNames(receiver);
  let byName = searches.get(family);
  if (!byName || byName.size > MOST_NAMES) searches.set(family, (byName = new Map()));

  const known = byName.get(method);
  const looksTheSame = known && known.context === context && areEqual(known.ownKeys, ownKeys);
  if (looksTheSame && known.matches[0].name in Object(receiver)) return known.matches;
  const matches = searchMethods(fault);
  if (matches.length > 0) byName.set(method, { context, ownKeys, matches });
  return matches;
}

const areEqual = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index]);
