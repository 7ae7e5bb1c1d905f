import type { Met } from "../model/internal.js";
import type { FaultRecord } from "../model/public.js";
import { checkOptions, FLAG } from "../support/options.js";
import { thenOf } from "../support/reflection.js";
import { hooks, typesIn } from "./log.js";
import { sharedRecord } from "./shared-records.js";

/** One that counts faults can itself ask for `every` one. */
type Listener = ((record: FaultRecord) => unknown) & ListenerOptions;

export interface ListenerOptions {
  /** Hear each occurrence, not only the first. */
  every?: boolean;
}

const subscriptions = new Set<{ listener: Listener; every: boolean; isListening: boolean }>();

/** Calls `listener` once for each site, kind and outcome, or for `every` fault. Returns a function that stops it. */
export function onFault(listener: Listener, options: ListenerOptions = {}): () => void {
  if (typeof listener !== "function") throw new TypeError("onFault: the listener must be a function");
  checkOptions("onFault", options, { every: FLAG });
  const subscription = { listener, every: options.every ?? listener.every === true, isListening: false };
  subscriptions.add(subscription);
  hooks.onRecord = tellListeners;
  return () => {
    subscriptions.delete(subscription);
    if (subscriptions.size === 0) hooks.onRecord = undefined;
  };
}

function tellListeners(record: FaultRecord, fault: Met): void {
  // A listener's own code may fault here again, so the count is taken now.
  const { count } = record;
  for (const subscription of count === 1 ? [...subscriptions] : subscriptions) {
    const { listener, every, isListening } = subscription;
    // A listener that heard every fault of its own would never return.
    if (count > 1 && (!every || isListening)) continue;
    subscription.isListening = true;
    try {
      const result = listener({ ...sharedRecord(record, fault.site), ...typesIn(fault), count });
      thenOf(result)?.call(result, undefined, () => {});
    } catch {
      // The program must not fail because its monitoring throws, or rejects.
    }
    subscription.isListening = isListening;
  }
}
