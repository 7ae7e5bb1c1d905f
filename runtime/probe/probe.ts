import type { FaultRecord } from "../model/public.js";
import { DELAY } from "../support/delays.js";
import { checkOptions, isCount } from "../support/options.js";
import type { Rule } from "../support/options.js";
import { canDamage, damagedCopy, DAMAGES, fieldsOf } from "./damage.js";
import type { Damage } from "./damage.js";
import { readResult } from "./reading.js";
import { canCopy, copyParts, partsOf } from "./sample.js";
import { tableOf } from "./table.js";
import type { Finding } from "./table.js";
import { takeTurn } from "./turns.js";
import { judge } from "./verdict.js";
import type { ProbeOutcome, Run, Verdict } from "./verdict.js";

export interface ProbeOptions {
  /** The damages to try. By default, all four. */
  damages?: readonly Damage[];
  /** How many elements at the start of each list are damaged. By default, 3. */
  elements?: number;
  /** How long a block's promise may take before it counts as a crash, in milliseconds. By default, 5000. */
  timeout?: number;
}

export interface ProbeRun {
  outcome: ProbeOutcome;
  /** One record for each site, kind and outcome, counting this run alone. */
  faults: FaultRecord[];
  /** What the block threw, if it crashed. */
  error?: unknown;
  /** The package in which it crashed, if that was not the user's own code. */
  dependency?: string;
}

export interface ProbeCase extends ProbeRun {
  /** Such as "rows.0.n". */
  path: string;
  damage: Damage;
}

export interface ProbeReport {
  intact: ProbeRun;
  cases: ProbeCase[];
  /** A table, grouped by cause, the worst first. `console.log` prints it too. */
  toString(): string;
}

const RULES: Record<string, Rule> = {
  damages: [
    (value) => Array.isArray(value) && value.every((damage) => DAMAGES.includes(damage)),
    `an array of ${DAMAGES.join(", ")}`,
  ],
  elements: [(value) => isCount(value) || value === Infinity, "a whole number, 0 or more, or Infinity"],
  timeout: DELAY,
};

interface Timers {
  setTimeout(task: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** Taken now, since a test may fake them. */
const { setTimeout, clearTimeout } = globalThis as unknown as Timers;

/** Runs `block` on a copy of the sample, then on copies with one field damaged, and says what came of each. */
export async function probe<Sample extends object>(
  sample: Sample,
  block: (data: Sample) => unknown,
  options: ProbeOptions = {},
): Promise<ProbeReport> {
  if (!canCopy(sample)) throw new TypeError("probe: the sample must be data, such as an object or an array");
  if (typeof block !== "function") throw new TypeError("probe: the block must be a function");
  checkOptions("probe", options, RULES);
  const { damages = DAMAGES, elements = 3, timeout = 5000 } = options;

  async function runOn(data: object, isDamaged: boolean): Promise<Run> {
    const attempt = async () => ({ reading: await readResult(await block(data as Sample)) });
    const work = () => within(timeout, attempt()).catch((error: unknown) => ({ error }));
    // Faults are expected of damaged data, and the table has them.
    const { value, faults } = await takeTurn(work, isDamaged);
    return { ...value, faults };
  }

  const parts = partsOf(sample);
  const intact = await runOn(copyParts(parts)[0], false);
  const cases: ProbeCase[] = [];
  const findings: Finding[] = [];
  for (const field of fieldsOf(parts, elements)) {
    for (const damage of DAMAGES.filter((each) => damages.includes(each) && canDamage(field, each))) {
      const run = await runOn(damagedCopy(parts, field, damage), true);
      const verdict = judge(run, intact);
      cases.push({ path: field.path, damage, ...shown(run, verdict) });
      findings.push({ path: field.path, damage, ...verdict });
    }
  }

  const verdict = judge(intact, { ...intact, faults: [] });
  const print = { value: () => tableOf({ ...intact, ...verdict }, findings) };
  const report = { intact: shown(intact, verdict), cases };
  return Object.defineProperties(report, {
    toString: print,
    [Symbol.for("nodejs.util.inspect.custom")]: print,
  });
}

const shown = ({ faults, error }: Run, { outcome, dependency }: Verdict): ProbeRun => ({
  outcome,
  faults,
  ...(outcome === "crashed" && { error }),
  ...(dependency && { dependency }),
});

function within<T>(timeout: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(new Error(`the block did not settle within the probe's timeout, ${timeout} ms`));
    const timer = setTimeout(giveUp, timeout);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
