import type { Method } from "../runtime/tooling/host.js";

const FIRST_SWEEP = 1000;

const ignore = (): void => {};

/** The loop iterations left to one call. Once they are spent, every loop throws at once. */
export class StepBudget {
  error: RangeError | undefined;
  private left: number;
  /**
   * Those that the body may have dropped: see generated/promises.ts. A function that it returned may add to them for
   * ever, so they are held weakly. One that nothing else holds can no longer reject.
   */
  private promises: WeakRef<Promise<unknown>>[] | undefined;
  private sweepAt = FIRST_SWEEP;
  private wrappers: WeakMap<Method, Method> | undefined;

  constructor(private readonly maxSteps: number) {
    this.left = maxSteps;
  }

  /** For another call, once nothing of the last can spend it. */
  refill(): this {
    this.left = this.maxSteps;
    this.error = this.promises = undefined;
    return this;
  }

  step(): void {
    if (--this.left < 0) this.fail();
  }

  note(value: unknown): unknown {
    if (!(value instanceof Promise)) return value;
    if (this.error) value.catch(ignore);
    else if ((this.promises ??= []).push(new WeakRef(value)) >= this.sweepAt) this.sweep();
    return value;
  }

  /** The same function, but that its promises are noted. */
  noting(callback: Method): Method {
    if (typeof callback !== "function") return callback;
    let wrapper = (this.wrappers ??= new WeakMap()).get(callback);
    if (!wrapper) {
      wrapper = new Proxy(callback, { apply: (...call) => this.note(Reflect.apply(...call)) });
      this.wrappers.set(callback, wrapper);
    }
    return wrapper;
  }

  private sweep(): void {
    this.promises = this.promises!.filter((promise) => promise.deref());
    this.sweepAt = Math.max(FIRST_SWEEP, 2 * this.promises.length);
  }

  private fail(): never {
    this.error ??= new RangeError(
      `lambda: the call took more than maxSteps (${this.maxSteps}) loop iterations`,
    );
    // Whoever waits for one of these still gets the error.
    for (const promise of this.promises?.splice(0) ?? []) promise.deref()?.catch(ignore);
    throw this.error;
  }
}
