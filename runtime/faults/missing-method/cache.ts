import type { Met } from "../../model/internal.js";
import type { MissingMethodFault } from "./fault.js";
import { hasElements } from "./method-names.js";
import { searchMethods } from "./search.js";
import type { Match } from "./search.js";

interface Entry {
  /** The context, or else the site's `oddWord`, since sites of one name differ in it. */
  readonly rule: object | number;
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
export function cachedSearch(fault: Met<MissingMethodFault>): readonly Match[] {
  const { receiver, method, context, site } = fault;
  const rule = context ?? site.oddWord;
  const family: object = context ? receiver : (Object.getPrototypeOf(receiver) ?? receiver);
  const ownKeys = hasElements(receiver) ? [] : Object.getOwnPropertyNames(receiver);
  let byName = searches.get(family);
  if (!byName || byName.size > MOST_NAMES) searches.set(family, (byName = new Map()));

  const known = byName.get(method);
  const looksTheSame =
    known?.rule === rule &&
    known.ownKeys.length === ownKeys.length &&
    known.ownKeys.every((key, index) => key === ownKeys[index]);
  if (looksTheSame && known.matches[0].name in Object(receiver)) return known.matches;
  const matches = searchMethods(fault);
  if (matches.length > 0) byName.set(method, { rule, ownKeys, matches });
  return matches;
}
