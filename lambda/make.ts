import { settingsWith } from "../runtime/tooling/host.js";
import { repairRecordOf } from "../runtime/tooling/records.js";
import type { RepairRecord } from "../runtime/tooling/records.js";
import { LambdaHost } from "./host.js";
import { checkArguments, checkNames } from "./options.js";
import type { LambdaOptions } from "./options.js";
import { Runner } from "./runner.js";
import { repairedSource } from "./source.js";

export interface Lambda<Args extends unknown[] = unknown[], Result = unknown> {
  (...args: Args): Result;
  /** The body with its saved repairs written in: plain JavaScript that needs no runtime. */
  readonly source: string;
  /** How many faults it has met, those in `ready` code beneath it included. */
  readonly faults: number;
  readonly repairs: RepairRecord[];
}

const HOST = Symbol("host");
type Hosted = { [HOST]: LambdaHost };

// Shared by all lambdas, so that they share one shape too.
const PROPERTIES: PropertyDescriptorMap & ThisType<Hosted> = {
  source: {
    get(): string {
      return repairedSource(this[HOST]);
    },
  },
  faults: {
    get(): number {
      return this[HOST].faults;
    },
  },
  repairs: {
    get(): RepairRecord[] {
      return this[HOST].saved.map(repairRecordOf);
    },
  },
};

/** The lambda gets code of its own after `hotCalls` calls. */
export function makeLambda(
  parameters: readonly string[],
  body: string,
  options: LambdaOptions,
  hotCalls: number,
): Lambda {
  checkArguments(parameters, body, options);
  const { mode = "global", contexts = {}, scope = {}, maxSteps = 10_000_000, wide = false } = options;
  const names = [...Object.keys(contexts), ...Object.keys(scope)];
  checkNames([...parameters, ...names]);
  const objects = Object.values(contexts);
  const values = [...objects, ...Object.values(scope)];
  const definition = { parameters: [...parameters], names, contextCount: objects.length, body, mode, wide };
  const host = new LambdaHost(definition, values, objects, settingsWith(options));
  const { entryPoint } = new Runner(host, maxSteps, hotCalls);
  const compiled = (...args: unknown[]): unknown => entryPoint.enter(...args);
  Object.defineProperty(compiled, HOST, { value: host });
  return Object.defineProperties(compiled, PROPERTIES) as Lambda;
}
