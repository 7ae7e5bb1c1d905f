import type { Method } from "../runtime/tooling/host.js";

const ignore = (): void => {};

/** The loop iterations left to one call. Once they are spent, every loop throws at once. */
export class StepBudget {
  error: RangeError | undefined;
  private left: number;
  /** Those that the body may have dropped: see generated/promises.ts. */
  private promises: Promise<unknown>[] | undefined;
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
    else (this.promises ??= []).push(value);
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

  private fail(): never {
    this.error ??= new RangeError(
      `lambda: the call took more than maxSteps (${this.maxSteps}) loop iterations`,
    );
    // Whoever waits for one of these still gets the error.
    for (const promise of this.promises?.splice(0) ?? []) promise.catch(ignore);
    throw this.error;
  }
}
