// What a call site remembers: the method that a name was bound to, and how the arguments were fitted.
import * as helpers from "../../runtime/helpers.js";
import { hasElements, registered } from "../../runtime/tooling/host.js";
import type { Fit, LoadedSite, Met, Method, TaggedAction } from "../../runtime/tooling/host.js";
import { Shortcut } from "./shortcut.js";

const { gate } = helpers;

/** The gate admits any function on a receiver that is no context. */
export const isContext = (receiver: unknown): boolean => !gate.admits(isContext, receiver);

export class CallShortcut extends Shortcut {
  method: Method;
  boundTo: string | undefined = undefined;
  fit: Fit | undefined = undefined;
  /** A Local site searches again when its receiver's own keys change. */
  keys: string[] | undefined = undefined;
  /** The rules that `context` has given the receiver. */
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
    this.method = callee as Method;
    this.registration = registered.get(receiver);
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
      (this.boundTo === undefined || this.receiver[this.boundTo] === this.method) &&
      (!this.isOrdinary || !isContext(receiver)) &&
      (this.keys === undefined || this.hasSameKeys())
    );
  }

  hasSameKeys(): boolean {
    const now = Object.getOwnPropertyNames(this.receiver);
    const keys = this.keys!;
    if (now.length !== keys.length) return false;
    for (let index = 0; index < now.length; index++) if (now[index] !== keys[index]) return false;
    return true;
  }

  hasSameRules(): boolean {
    return this.registration === registered.get(this.receiver);
  }

  /** Whether a result is finite is another matter each time. */
  override note(fault: Met, action: TaggedAction | undefined): void {
    if (fault.kind !== "not-finite") super.note(fault, action);
  }

  protected noteOwn(fault: Met, value: unknown): boolean {
    if (fault.kind === "wrong-arity") {
      this.fit = value as Fit;
      return true;
    }
    if (fault.kind !== "missing-method") return false;
    this.boundTo = value as string;
    this.method = this.receiver[this.boundTo] as Method;
    if (fault.site.mode !== "local") return true;
    if (hasElements(this.receiver)) return false;
    this.keys = Object.getOwnPropertyNames(this.receiver);
    return true;
  }
}
