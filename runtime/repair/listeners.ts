import { audience, copyOf } from "./log.js";
import type { FaultRecord } from "../model/public.js";

type Listener = (record: FaultRecord) => void;

const subscriptions = new Set<{ listener: Listener }>();

/** Calls `listener` once for each site, kind and outcome. Returns a function that stops it. */
export function onFault(listener: Listener): () => void {
  if (typeof listener !== "function") throw new TypeError("onFault: the listener must be a function");
  const subscription = { listener };
  subscriptions.add(subscription);
  audience.tell = tellListeners;
  return () => {
    subscriptions.delete(subscription);
    if (subscriptions.size === 0) audience.tell = undefined;
  };
}

function tellListeners(record: FaultRecord): void {
  for (const { listener } of [...subscriptions]) {
    try {
      listener(copyOf(record));
    } catch {
      // The program must not fail because its monitoring does.
    }
  }
}
