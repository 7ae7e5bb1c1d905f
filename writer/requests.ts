// From records, which may repeat or contradict each other, to the repairs that they ask for.
import type { RepairRecord, Seen } from "../runtime/tooling/records.js";
import { isCall, isMember, literalKey, unwrap } from "../plugin/source.js";
import { Refusal } from "./refusal.js";
import type { Repair } from "./repair.js";
import { keyOfPlace } from "../plugin/source.js";
import type { Source } from "./source/source.js";
import { isThrowingStatement } from "./statements.js";

/** Records of one fix become one, which has seen all that they saw. */
export function merged(records: readonly RepairRecord[]): RepairRecord[] {
  const byFix = new Map<string, RepairRecord>();
  for (const record of records) {
    const fix = canonical([record.kind, record.method, record.atoms]);
    const earlier = byFix.get(fix);
    byFix.set(fix, earlier ? { ...record, seen: union(earlier.seen, record.seen) } : record);
  }
  return [...byFix.values()];
}

/** A record that does not say what it saw may have seen anything. */
function union(a: Seen = {}, b: Seen = {}): Seen {
  const roles = (["left", "right", "value"] as const).filter((role) => a[role] && b[role]);
  return Object.fromEntries(roles.map((role) => [role, [...new Set([...a[role]!, ...b[role]!])]]));
}

/** JSON with its keys in order, since a store may have shuffled them. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

export function repairsOf(record: RepairRecord, source: Source): Repair[] {
  if (!record.writable) throw new Refusal("it holds a function, or another value that has no literal");
  if (record.atoms.length === 0) throw new Refusal("the fault has no default repair");
  const faulting = source.siteAt(record.place);
  return record.atoms.map((atom) => {
    const path = source.siteAt(atom.place);
    if (!path || !faulting) throw new Refusal("there is no such site in the source");
    const isAtStatement = atom.place.type === "statement";
    if (atom.action && "source" in atom.action) {
      if (!source.isLambda) throw new Refusal("it carries source text, which only a lambda may take");
    } else if (isAtStatement && (record.kind !== "thrown" || !isThrowingStatement(source, path, faulting))) {
      throw new Refusal("it changes a statement other than one that throws");
    }
    if (!isAtStatement && (atom.type !== "swap" || path !== faulting)) {
      throw new Refusal("it changes a site other than the one that faults");
    }
    return { record, atom, path };
  });
}

/** What a repair decides. Two that decide the same thing have to agree. */
export function decisionOf({ record, atom, path: { node } }: Repair): string {
  const place = keyOfPlace(atom.place);
  if (atom.type === "add" && atom.action && "source" in atom.action) return `${place} ${atom.action.source}`;
  const callee = isCall(node) ? unwrap(node.callee) : node;
  const isComputed = record.kind === "missing-method" && isMember(callee) && literalKey(callee) === undefined;
  return `${place} ${record.kind} ${isComputed ? record.method : ""}`;
}

export const agree = (a: Repair, b: Repair): boolean => canonical(a.atom) === canonical(b.atom);
