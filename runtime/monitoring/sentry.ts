import { placeOf } from "../repair/messages.js";
import { checkOptions } from "../support/options.js";
import { countingListener, MONITOR_RULES } from "./bursts.js";
import type { MonitorListener, MonitorOptions } from "./bursts.js";
import { flatFieldsOf } from "./error.js";
import type { FaultError } from "./error.js";

const LEVELS = ["fatal", "error", "warning", "log", "info", "debug"] as const;

type Level = (typeof LEVELS)[number];

export interface SentryOptions extends MonitorOptions {
  /** By default, "warning" for a fault that was repaired, and "error" for any other. */
  level?: Level;
}

interface SentryEvent {
  exception?: { values?: { stacktrace?: { frames?: { filename?: string; in_app?: boolean }[] } }[] };
}

interface Details {
  level: Level;
  fingerprint: string[];
  tags: Record<string, string>;
  contexts: Record<string, Record<string, unknown>>;
}

/** What is used of an SDK of Sentry's, for any platform. */
interface SentrySdk {
  captureException(error: unknown, details: Details): unknown;
  withScope(block: (scope: { addEventProcessor(processor: typeof markOwnFrames): unknown }) => void): void;
  getClient?(): { on?(hook: "flush", listener: () => void): unknown } | undefined;
}

/** A listener for `onFault` that reports to Sentry: `onFault(sentry(Sentry))`. */
export function sentry(Sentry: SentrySdk, options: SentryOptions = {}): MonitorListener {
  if (typeof Sentry?.captureException !== "function")
    throw new TypeError('sentry: pass the SDK itself, as in import * as Sentry from "@sentry/node"');
  checkOptions("sentry", options, {
    ...MONITOR_RULES,
    level: [(value) => LEVELS.includes(value as Level), `one of ${LEVELS.join(", ")}`],
  });

  function send(error: FaultError): void {
    const { fault } = error;
    Sentry.withScope((scope) => {
      scope.addEventProcessor(markOwnFrames);
      Sentry.captureException(error, {
        level: options.level ?? (fault.outcome === "repaired" ? "warning" : "error"),
        fingerprint: ["to-robust", placeOf(fault)],
        tags: { "fault.kind": fault.kind, "fault.outcome": fault.outcome },
        contexts: { "to-robust": Object.fromEntries(flatFieldsOf(fault)) },
      });
    });
  }

  const followed = new WeakSet<object>();

  /** Sentry flushes at a crash and at the end of a serverless call. Its client may be made after the listener. */
  function followClient(): void {
    const client = Sentry.getClient?.();
    if (!client || followed.has(client)) return;
    followed.add(client);
    client.on?.("flush", listener.flush);
  }

  const listener = countingListener({ send, note: followClient }, options);
  return listener;
}

/** On Node, Sentry takes a relative path for one of Node's own modules, and folds its frame away. */
function markOwnFrames<Event extends SentryEvent>(event: Event): Event {
  for (const frame of event.exception?.values?.[0]?.stacktrace?.frames ?? [])
    frame.in_app = !frame.filename?.includes("node_modules/");
  return event;
}
