// Turns any number of faults into a few errors, whose counts add up to that number.
import type { FaultRecord } from "../model/public.js";
import { placeOf } from "../repair/messages.js";
import { DELAY } from "../support/delays.js";
import { setDeadline } from "./deadline.js";
import { errorSaying, messageOf } from "./error.js";
import type { FaultError } from "./error.js";

export interface MonitorOptions {
  /** The longest that a count is held back, in milliseconds. By default, a minute. */
  interval?: number;
}

export const MONITOR_RULES = { interval: DELAY };

/** A listener for `onFault`. */
export interface MonitorListener {
  (record: FaultRecord): void;
  /** Asks `onFault` for each occurrence. */
  readonly every: true;
  /** Hands the SDK the counts that are being held back. */
  flush(): void;
}

export interface Monitor {
  /** The `count` of the error's fault is how many occurrences it stands for. */
  send(error: FaultError): void;
  /** Hears of each occurrence, whether or not it is sent now. */
  note(record: FaultRecord): void;
}

/** The faults at one place. */
interface Group {
  met: number;
  sent: number;
  /** When `met` reaches this, all is sent. So a process that is killed has told the size of its burst. */
  milestone: number;
  /** For each sort of fault, a record that counts those not yet sent. `fix` writes a repair for each sort. */
  readonly held: Map<string, FaultRecord>;
}

const sortOf = ({ sourceHash, siteType, nth, kind, outcome, types }: FaultRecord): string =>
  `${sourceHash} ${siteType} ${nth} ${kind} ${outcome} ${types}`;

/** Sends the first fault of each sort at once, and the rest at a place's 10th, 100th and so on, or at the deadline. */
export function countingListener(monitor: Monitor, { interval = 60_000 }: MonitorOptions): MonitorListener {
  const groups = new Map<string, Group>();
  let cancelDeadline: (() => void) | undefined;

  function sendHeld(group: Group): void {
    for (const held of group.held.values()) {
      if (held.count === 0) continue;
      const record = { ...held };
      held.count = 0;
      group.sent += record.count;
      // Sentry drops an error that reads the same as the one before it, and its count would go with it.
      const total = group.sent > 1 ? ` [${group.sent} so far]` : "";
      try {
        monitor.send(errorSaying(messageOf(record) + total, record));
      } catch {
        // Beneath a timer, this would end the program.
      }
    }
  }

  function flush(): void {
    cancelDeadline?.();
    cancelDeadline = undefined;
    groups.forEach(sendHeld);
  }

  function listener(record: FaultRecord): void {
    const group = entryIn(groups, placeOf(record), () => ({
      met: 0,
      sent: 0,
      milestone: 10,
      held: new Map(),
    }));
    const sorts = group.held.size;
    entryIn(group.held, sortOf(record), () => ({ ...record, count: 0 })).count++;
    const isMilestone = ++group.met === group.milestone;
    if (isMilestone) group.milestone *= 10;
    if (isMilestone || group.held.size > sorts) sendHeld(group);
    else cancelDeadline ??= setDeadline(flush, interval);
    monitor.note(record);
  }

  return Object.assign(listener, { every: true as const, flush });
}

function entryIn<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}
