// to-robust/testing: finds what damaged data does to code, in any test runner.
export type { Damage } from "./probe/damage.js";
export { probe } from "./probe/probe.js";
export type { ProbeCase, ProbeOptions, ProbeReport, ProbeRun } from "./probe/probe.js";
export type { ProbeOutcome } from "./probe/verdict.js";
