// to-robust/server: what needs AsyncLocalStorage, and so cannot be in a browser's bundle.
import { AsyncLocalStorage } from "node:async_hooks";
import type { FaultRecord } from "./model/public.js";
import { recordingInto, startWatching, stopWatching } from "./repair/watch.js";
import type { Watched, Watcher } from "./repair/watch.js";

export type { Watched };

/** A timer or a socket can outlive the run that made it, so a run that has ended lets go of its watcher. */
interface Run {
  watcher: Watcher | undefined;
}

/** The runs that the current code is part of. */
const storage = /* @__PURE__ */ new AsyncLocalStorage<readonly Run[]>();

let unfinished = 0;

/** One watcher serves all runs, so that a fault costs the same however many requests are open. */
const tellCurrentRuns: Watcher = (fault, outcome, action) => {
  for (const { watcher } of storage.getStore() ?? []) watcher?.(fault, outcome, action);
};

/** Runs `block`, and says which faults it met until it settled. Those of concurrent work are left out. */
export async function watchAsync<T>(block: () => T): Promise<Watched<Awaited<T>>> {
  if (typeof block !== "function") throw new TypeError("watchAsync: the block must be a function");
  const faults: FaultRecord[] = [];
  const run: Run = { watcher: recordingInto(faults) };
  const outer = storage.getStore()?.filter(({ watcher }) => watcher) ?? [];
  if (unfinished++ === 0) startWatching(tellCurrentRuns);
  try {
    // Awaited within the run, since a query builder starts its work only when its `then` is called.
    return { value: await storage.run([...outer, run], async () => await block()), faults };
  } finally {
    run.watcher = undefined;
    if (--unfinished === 0) stopWatching(tellCurrentRuns);
  }
}
