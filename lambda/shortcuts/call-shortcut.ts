// What a call site remembers, for one callee on one receiver.
import * as helpers from "../../runtime/helpers.js";
import type { LoadedSite, Met, Method, TaggedAction } from "../../runtime/tooling/host.js";
import { registrationOf } from "../../runtime/tooling/replay.js";
import type { Replay } from "../../runtime/tooling/replay.js";
import { isFaultOfResult } from "./result-site.js";
import { Shortcut } from "./shortcut.js";

const { gate } = helpers;

/** The gate admits any function on a receiver that is no context. */
const isContext = (receiver: unknown): boolean => !gate.admits(isContext, receiver);

export class CallShortcut extends Shortcut {
  /** The function that it calls. */
  target: Method;
  private readonly registration: unknown;
  /** Whether the receiver was no context. A `protect` block may make it one for a single call. */
  readonly isOrdinary: boolean;
  readonly checksResult: boolean;

  constructor(
    site: LoadedSite,
    /** What the name as written gave: undefined, if the method was missing. */
    readonly callee: unknown,
    readonly receiver: Record<string, unknown>,
    isOwnContext: boolean,
  ) {
    super(site);
    this.target = callee as Method;
    this.registration = registrationOf(receiver);
    this.isOrdinary = !isOwnContext && !this.registration;
    this.checksResult = site.checksResult && !this.isOrdinary;
    const isForThisCallAlone = this.isOrdinary && isContext(receiver);
    this.isRepeatable = !isForThisCallAlone && (callee === undefined || typeof callee === "function");
  }

  /** `hot/calls.ts` writes the same test as code. */
  applies(callee: unknown, receiver: unknown): boolean {
    return (
      callee === this.callee &&
      receiver === this.receiver &&
      (this.method === undefined || this.receiver[this.method] === this.target) &&
      (!this.isOrdinary || !isContext(receiver)) &&
      (this.ownKeys === undefined || this.hasSameKeys())
    );
  }

  hasSameKeys(): boolean {
    const now = Object.getOwnPropertyNames(this.receiver);
    const keys = this.ownKeys!;
    if (now.length !== keys.length) return false;
    for (let index = 0; index < now.length; index++) if (now[index] !== keys[index]) return false;
    return true;
  }

  hasSameRules(): boolean {
    return this.registration === registrationOf(this.receiver);
  }

  /** What the target is passed, when the site is given `args`. */
  argumentsFor(args: unknown[]): unknown[] {
    const { inputs } = this;
    if (!inputs) return args;
    const passed = new Array<unknown>(inputs.length);
    for (let index = 0; index < inputs.length; index++) {
      const constant = inputs[index];
      passed[index] = constant ? constant.value : args[index];
    }
    return passed;
  }

  /** The result is checked again each time. */
  override note(fault: Met, action: TaggedAction | undefined): void {
    if (!isFaultOfResult(fault)) super.note(fault, action);
  }

  protected override add(replay: Replay): void {
    super.add(replay);
    if (replay.method !== undefined) this.target = this.receiver[replay.method] as Method;
  }
}
