// to-robust/monitoring: faults in the forms that monitoring tools take. It imports none of them.
export type { MonitorListener, MonitorOptions } from "./monitoring/bursts.js";
export { toError } from "./monitoring/error.js";
export type { FaultError } from "./monitoring/error.js";
export { openTelemetry } from "./monitoring/open-telemetry.js";
export { sentry } from "./monitoring/sentry.js";
export type { SentryOptions } from "./monitoring/sentry.js";
