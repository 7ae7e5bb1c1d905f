// A site of a wide lambda that checks its result. Only this file knows what for: that it is finite.
import { finite, notFinite } from "../../runtime/helpers.js";
import type { LoadedSite, Met } from "../../runtime/tooling/host.js";
import * as replay from "../../runtime/tooling/replay.js";
import type { LambdaHost } from "../host.js";
import { Shortcut } from "./shortcut.js";
import type { ShortcutSite } from "./shortcut.js";

const { isSurelyFault } = replay;

/** The inline test of a result. */
export const isSuspect = notFinite;

/** The helper that compiled code calls for a result that `isSuspect`. `ResultSite.replace` takes its place. */
export const RESULT_HELPER = "finite";

export const isFaultOfResult = ({ kind }: Met): boolean => kind === "not-finite";

export class ResultSite implements ShortcutSite {
  readonly shortcuts: [Shortcut | undefined] = [undefined];
  readonly site: LoadedSite;
  /** Of the function that the shortcut is for. */
  private name: string | undefined = undefined;

  constructor(
    private readonly host: LambdaHost,
    private readonly table: { sites: LoadedSite[] },
    private readonly index: number,
  ) {
    this.site = table.sites[index];
    host.shortcutSites.push(this);
  }

  /** What the site yields for a result that `isSuspect`. */
  replace(result: unknown, args: readonly unknown[], name: string | undefined): unknown {
    const { host } = this;
    const shortcut = this.shortcuts[0];
    const isFault = isSurelyFault(result as number, args);
    if (shortcut && isFault && this.name === name && host.mayTake(shortcut)) {
      host.take(shortcut);
      return shortcut.result!.value;
    }
    const longWay = (): unknown => finite(this.table, result as number, args, name, this.index);
    if (shortcut || !isFault || !host.mayLearn(this.site, true)) return longWay();
    const learnt = new Shortcut(this.site);
    const value = host.learn(learnt, longWay);
    if (learnt.isRepeatable && learnt.result) {
      this.shortcuts[0] = learnt;
      this.name = name;
    }
    return value;
  }

  review(): void {
    if (!this.host.isSteady(this.site)) this.shortcuts[0] = undefined;
  }
}
