// Waits for a while, but not past the end of the program, and never keeps it running.

type Task = () => void;

interface Events {
  addEventListener?(name: string, listener: Task): void;
  removeEventListener?(name: string, listener: Task): void;
}

/** Whichever of these the platform has. */
interface Platform extends Events {
  setTimeout(task: Task, delay: number): { unref?(): void };
  clearTimeout(timer: unknown): void;
  document?: Events;
  process?: {
    versions?: { node?: string };
    prependListener(name: string, listener: Task): void;
    removeListener(name: string, listener: Task): void;
  };
}

const PROCESS_ENDINGS = ["beforeExit", "exit"];

/** Calls `task` after `delay`, or as the process ends or the page is hidden, until the result is called. */
export function setDeadline(task: Task, delay: number): () => void {
  const platform = globalThis as unknown as Platform;
  const { document, process } = platform;
  // Bundlers and edge runtimes supply a `process` that has no events.
  const node = process?.versions?.node ? process : undefined;

  const timer = platform.setTimeout(task, delay);
  timer.unref?.();
  // Ahead of the program's own listeners, which may shut its monitoring down.
  for (const ending of PROCESS_ENDINGS) node?.prependListener(ending, task);
  platform.addEventListener?.("pagehide", task);
  // A phone may discard a hidden page with no further event.
  document?.addEventListener?.("visibilitychange", task);

  return () => {
    platform.clearTimeout(timer);
    for (const ending of PROCESS_ENDINGS) node?.removeListener(ending, task);
    platform.removeEventListener?.("pagehide", task);
    document?.removeEventListener?.("visibilitychange", task);
  };
}
