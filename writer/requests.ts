// From requests, which may repeat or contradict each other, to the repairs that can be written.
import { isCall, isMember, keyOfPlace, literalKey, unwrap } from "../plugin/source.js";
import type { Seen } from "../runtime/tooling/records.js";
import { print } from "./print.js";
import { NO_SHORT_FORM, Refusal } from "./refusal.js";
import type { Repair, Request } from "./repair.js";
import type { Source } from "./source/source.js";
import { isThrowingStatement } from "./statements.js";

export interface Unwritten {
  readonly record: Request;
  readonly reason: string;
  readonly disagrees: boolean;
}

export function sift(
  requests: readonly Request[],
  source: Source,
): { repairs: Repair[]; unwritten: Unwritten[] } {
  const fixes = merged(requests);
  const unwritten: Unwritten[] = [];
  const leaveOut = (fix: Request, reason: string, disagrees: boolean): void =>
    fixes.get(fix)!.forEach((record) => unwritten.push({ record, reason, disagrees }));
  const byDecision = new Map<string, Repair>();
  const disputed = new Set<Request>();
  for (const record of fixes.keys()) {
    try {
      const own = repairsOf(record, source);
      // A trial on its own, so that a refusal leaves no half-made edit behind.
      print(source, own);
      for (const repair of own) {
        const rival = byDecision.get(decisionOf(repair));
        if (!rival || agree(rival, repair)) byDecision.set(decisionOf(repair), rival ?? repair);
        // A fault stands for the default repair only where no saved one says otherwise.
        else if (!record.faultMode || rival.record.faultMode) disputed.add(record).add(rival.record);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      leaveOut(record, error.message, false);
    }
  }
  for (const record of disputed) leaveOut(record, "two repairs disagree about this site", true);
  const repairs = [...byDecision.values()].filter(({ record }) => !disputed.has(record));
  if (refusalOf(source, repairs) === undefined) return { repairs, unwritten };
  // One repair can rule out the form that another needs.
  let kept: Repair[] = [];
  for (const record of new Set(repairs.map((repair) => repair.record))) {
    const more = [...kept, ...repairs.filter((repair) => repair.record === record)];
    const reason = refusalOf(source, more);
    if (reason === undefined) kept = more;
    else leaveOut(record, `beside another repair, ${reason}`, false);
  }
  return { repairs: kept, unwritten };
}

function refusalOf(source: Source, repairs: readonly Repair[]): string | undefined {
  try {
    print(source, repairs);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** The requests for one fix become one, which has seen all that they saw, and leads to them. Saved repairs come first. */
function merged(requests: readonly Request[]): Map<Request, Request[]> {
  const byFix = new Map<string, Request[]>();
  for (const request of [...requests].sort((a, b) => Number(!!a.faultMode) - Number(!!b.faultMode))) {
    const fix = canonical([
      request.kind,
      request.atoms.length > 0 ? request.atoms : request.place,
      request.method,
    ]);
    byFix.set(fix, [...(byFix.get(fix) ?? []), request]);
  }
  return new Map(
    [...byFix.values()].map((own) => [{ ...own[0], seen: own.map(({ seen }) => seen).reduce(union) }, own]),
  );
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

function repairsOf(record: Request, source: Source): Repair[] {
  if (!record.writable) throw new Refusal("it holds a function, or another value that has no literal");
  if (record.atoms.length === 0) {
    throw new Refusal(
      record.faultMode === "view"
        ? NO_SHORT_FORM
        : "it has no default repair, or was not repaired when it occurred",
    );
  }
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
function decisionOf({ record, atom, path: { node } }: Repair): string {
  const place = keyOfPlace(atom.place);
  if (atom.type === "add" && atom.action && "source" in atom.action) return `${place} ${atom.action.source}`;
  const callee = isCall(node) ? unwrap(node.callee) : node;
  const isComputed = record.kind === "missing-method" && isMember(callee) && literalKey(callee) === undefined;
  return `${place} ${record.kind} ${isComputed ? record.method : ""}`;
}

const agree = (a: Repair, b: Repair): boolean => canonical(a.atom) === canonical(b.atom);
