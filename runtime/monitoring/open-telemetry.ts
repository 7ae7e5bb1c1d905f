import type { FaultRecord } from "../model/public.js";
import { checkOptions } from "../support/options.js";
import { countingListener, MONITOR_RULES } from "./bursts.js";
import type { MonitorListener, MonitorOptions } from "./bursts.js";
import { flatFieldsOf } from "./error.js";
import type { FaultError } from "./error.js";

type Attributes = Record<string, string | number | boolean | undefined>;

interface Span {
  isRecording(): boolean;
  addEvent(name: string, attributes: Attributes): unknown;
  end(): void;
}

interface Counter {
  add(value: number, attributes: Attributes): void;
}

interface MeterProvider {
  getMeter(name: string): { createCounter(name: string, options: Record<string, string>): Counter };
}

/** What is used of `@opentelemetry/api`. */
interface OpenTelemetryApi {
  trace: {
    getActiveSpan(): Span | undefined;
    getTracer(name: string): { startSpan(name: string, options: { root: boolean }): Span };
  };
  metrics?: { getMeterProvider(): MeterProvider };
}

const SCOPE = "to-robust";

/** A listener for `onFault` that counts faults in a metric, and adds them to traces: `onFault(openTelemetry(api))`. */
export function openTelemetry(api: OpenTelemetryApi, options: MonitorOptions = {}): MonitorListener {
  if (typeof api?.trace?.getTracer !== "function")
    throw new TypeError(
      'openTelemetry: pass the API itself, as in import * as api from "@opentelemetry/api"',
    );
  checkOptions("openTelemetry", options, MONITOR_RULES);

  function send(error: FaultError): void {
    const active = api.trace.getActiveSpan();
    // As the child of a span that was not sampled, ours would not be either.
    const span = active?.isRecording()
      ? active
      : api.trace.getTracer(SCOPE).startSpan("to-robust fault", { root: true });
    span.addEvent("exception", {
      "exception.type": error.name,
      "exception.message": error.message,
      "exception.stacktrace": error.stack,
      ...placeAttributesOf(error.fault),
      ...Object.fromEntries(flatFieldsOf(error.fault).map(([name, value]) => [`to_robust.${name}`, value])),
    });
    if (span !== active) span.end();
  }

  // A counter that was made before the SDK started would count nothing for ever.
  const counters = new WeakMap<MeterProvider, Counter>();

  function count(record: FaultRecord): void {
    const provider = api.metrics?.getMeterProvider();
    if (!provider) return;
    if (!counters.has(provider)) counters.set(provider, counterOf(provider));
    counters.get(provider)!.add(1, {
      ...placeAttributesOf(record),
      "to_robust.kind": record.kind,
      "to_robust.outcome": record.outcome,
    });
  }

  return countingListener({ send, note: count }, options);
}

const counterOf = (provider: MeterProvider): Counter =>
  provider
    .getMeter(SCOPE)
    .createCounter("to_robust.faults", { description: "Faults met by compiled code", unit: "{fault}" });

/** By OpenTelemetry's semantic conventions. */
const placeAttributesOf = (record: FaultRecord): Attributes => ({
  "code.file.path": record.file,
  "code.line.number": record.line,
  "code.column.number": record.column,
  ...(record.function && { "code.function.name": record.function }),
});
