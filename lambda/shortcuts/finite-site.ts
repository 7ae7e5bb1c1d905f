// A site of a wide lambda, once its result has turned out not to be finite.
import { finite } from "../../runtime/helpers.js";
import type { LoadedSite } from "../../runtime/tooling/host.js";
import type { LambdaHost } from "../host.js";
import { Shortcut } from "./shortcut.js";
import type { Learner } from "./shortcut.js";

class FiniteShortcut extends Shortcut {
  constructor(
    site: LoadedSite,
    readonly name: string | undefined,
  ) {
    super(site);
  }

  protected noteOwn(): boolean {
    return false;
  }
}

export class FiniteSite implements Learner {
  readonly shortcuts: [FiniteShortcut | undefined] = [undefined];
  readonly site: LoadedSite;

  constructor(
    private readonly host: LambdaHost,
    private readonly table: { sites: LoadedSite[] },
    private readonly index: number,
  ) {
    this.site = table.sites[index];
    host.learners.push(this);
  }

  replace(result: number, args: readonly unknown[], name: string | undefined): unknown {
    const { host } = this;
    const shortcut = this.shortcuts[0];
    // An infinity that was passed in is no fault, and only the kind can tell.
    const isFault = result !== result || args.every(Number.isFinite);
    if (shortcut && isFault && shortcut.name === name && host.mayTake(shortcut)) {
      host.take(shortcut);
      return shortcut.result!.value;
    }
    const longWay = (): unknown => finite(this.table, result, args, name, this.index);
    if (shortcut || !isFault || !host.mayLearn(this.site, true)) return longWay();
    const learnt = new FiniteShortcut(this.site, name);
    const value = host.learn(learnt, longWay);
    if (learnt.isRepeatable && learnt.result) this.shortcuts[0] = learnt;
    return value;
  }

  review(): void {
    if (!this.host.isSteady(this.site)) this.shortcuts[0] = undefined;
  }
}
