import { mergeSettings, repairRecordOf, settings } from "../runtime/tooling.js";
import type { LiveSettings, RepairRecord } from "../runtime/tooling.js";
import { checkArguments, checkNames } from "./lambda/options.js";
import type { LambdaOptions } from "./lambda/options.js";
import { parseBody } from "./lambda/parse.js";
import { Runner } from "./lambda/runner.js";
import { WRITER_SYNTAX, writeRepairs } from "./writer/write.js";

export type { LambdaOptions };

export interface Lambda<Args extends unknown[] = unknown[], Result = unknown> {
  (...args: Args): Result;
  /** The body with its saved repairs written in: plain JavaScript that needs no runtime. */
  readonly source: string;
  /** How many faults it has met, those in `ready` code beneath it included. */
  readonly faults: number;
  readonly repairs: RepairRecord[];
}

const RUNNER = Symbol("runner");
type Running = { [RUNNER]: Runner };

// Shared by all lambdas, so that they share one shape too.
const PROPERTIES: PropertyDescriptorMap & ThisType<Running> = {
  source: {
    get(): string {
      const { definition, saved } = this[RUNNER];
      if (saved.length === 0) return definition.body;
      const root = parseBody(definition.body, WRITER_SYNTAX);
      return writeRepairs(definition.body, root, saved.map(repairRecordOf), { isLambda: true }).text;
    },
  },
  faults: {
    get(): number {
      return this[RUNNER].faults;
    },
  },
  repairs: {
    get(): RepairRecord[] {
      return this[RUNNER].saved.map(repairRecordOf);
    },
  },
};

/**
 * Compiles `body`, an expression or statements with `return`, into a function with soft semantics.
 * It is no sandbox: the body can do whatever `new Function` lets it.
 */
export function lambda<Args extends unknown[] = unknown[], Result = unknown>(
  parameters: readonly string[],
  body: string,
  options: LambdaOptions = {},
): Lambda<Args, Result> {
  checkArguments(parameters, body, options);
  const { mode = "global", contexts = {}, scope = {}, maxSteps = 10_000_000 } = options;
  const contextNames = Object.keys(contexts);
  const scopeNames = Object.keys(scope);
  checkNames([...parameters, ...contextNames, ...scopeNames]);
  const objects = Object.values(contexts);
  const values = [...objects, ...Object.values(scope)];
  const definition = { parameters: [...parameters], contextNames, scopeNames, body, mode };
  const runner = new Runner(definition, values, objects, settingsOf(options), maxSteps);
  const compiled = (...args: unknown[]): unknown => runner.call(args);
  Object.defineProperty(compiled, RUNNER, { value: runner });
  return Object.defineProperties(compiled, PROPERTIES) as unknown as Lambda<Args, Result>;
}

/** What a lambda does not set for itself follows `configure`. */
function settingsOf({ strategies, maxAttempts, saveRepairs }: LambdaOptions): LiveSettings {
  if ((strategies ?? maxAttempts ?? saveRepairs) === undefined) return settings;
  const own: LiveSettings = Object.create(settings);
  mergeSettings(own, { strategies, maxAttempts, saveRepairs });
  return own;
}
