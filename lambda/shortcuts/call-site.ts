// A lambda's call of a plain name, or of a named method.
import * as helpers from "../../runtime/helpers.js";
import * as hosting from "../../runtime/tooling/host.js";
import type { LoadedSite, Method } from "../../runtime/tooling/host.js";
import type { LambdaHost } from "../host.js";
import { CallShortcut } from "./call-shortcut.js";
import { isSuspect, ResultSite } from "./result-site.js";
import type { ShortcutSite } from "./shortcut.js";

const { recoverCall } = hosting;
const { callable, gate, method: chooseMethod } = helpers;
const { apply } = Reflect;

export class CallSite implements ShortcutSite {
  readonly shortcuts: [CallShortcut | undefined] = [undefined];
  readonly site: LoadedSite;
  private resultSite: ResultSite | undefined = undefined;

  constructor(
    readonly host: LambdaHost,
    private readonly table: { sites: LoadedSite[] },
    private readonly index: number,
    private readonly name: string,
    readonly isMember: boolean,
  ) {
    this.site = table.sites[index];
    host.shortcutSites.push(this);
  }

  call(callee: unknown, receiver: unknown, args: unknown[]): unknown {
    const { host } = this;
    const shortcut = this.shortcuts[0];
    if (shortcut && host.mayTake(shortcut) && shortcut.applies(callee, receiver)) {
      host.take(shortcut);
      return shortcut.result ? shortcut.result.value : this.invoke(shortcut, args);
    }
    if (this.isMember && !gate.admits(callee, receiver)) return this.dispatch(callee, receiver, args);
    return this.guard(callable(callee, this.name), receiver, args);
  }

  /** What the call yields when its callee has thrown. */
  recover(error: unknown): unknown {
    if (this.site.mode !== "rerun") throw error;
    return recoverCall(this.host.runningAccount, error, this.table, this.index);
  }

  review(): void {
    const [shortcut] = this.shortcuts;
    if (shortcut && !(shortcut.hasSameRules() && this.host.isSteady(this.site))) this.replace(undefined);
  }

  /** What the call yields when its site checks results, and this one `isSuspect`. */
  replaceResult(result: unknown, args: unknown[], method: string | undefined): unknown {
    this.resultSite ??= new ResultSite(this.host, this.table, this.index);
    return this.resultSite.replace(result, args, method ?? this.name);
  }

  private invoke(shortcut: CallShortcut, args: unknown[]): unknown {
    try {
      const value = apply(shortcut.target, shortcut.receiver, shortcut.argumentsFor(args));
      return shortcut.checksResult && isSuspect(value)
        ? this.replaceResult(value, args, shortcut.method)
        : value;
    } catch (error) {
      return this.recover(error);
    }
  }

  private guard(callee: unknown, receiver: unknown, args: unknown[]): unknown {
    try {
      return apply(callee as Method, receiver, args);
    } catch (error) {
      return this.recover(error);
    }
  }

  /** The long way. */
  private dispatch(callee: unknown, receiver: unknown, args: unknown[]): unknown {
    const { host, site } = this;
    const chosen = chooseMethod(this.table, callee, receiver, this.name, this.index);
    // A shortcut keeps its receiver alive, so that must be no argument.
    const isNew =
      host.mayLearn(site, callee === undefined) &&
      (host.values.includes(receiver) || receiver === Math) &&
      !this.shortcuts[0]?.applies(callee, receiver);
    if (!isNew) return this.guard(chosen, receiver, args);
    const object = receiver as Record<string, unknown>;
    const shortcut = new CallShortcut(site, callee, object, host.contexts.includes(object));
    const value = host.learn(shortcut, () => this.guard(chosen, receiver, args));
    if (shortcut.isRepeatable && !(site.checksResult && isSuspect(shortcut.result?.value)))
      this.replace(shortcut);
    return value;
  }

  private replace(shortcut: CallShortcut | undefined): void {
    if (this.shortcuts[0]) {
      this.host.hasLostShortcut = true;
      this.host.leaveFastState();
    }
    this.shortcuts[0] = shortcut;
  }
}
