// A lambda's arithmetic site, once its inline test could not rule out a fault.
import * as helpers from "../../runtime/helpers.js";
import type { LoadedSite } from "../../runtime/tooling/host.js";
import * as replay from "../../runtime/tooling/replay.js";
import type { LambdaHost } from "../host.js";
import { Shortcut } from "./shortcut.js";
import type { ShortcutSite } from "./shortcut.js";

const { plain } = replay;
const { operate } = helpers;

// Operands of one class meet the same faults, and add nothing to the types that a saved fix has seen.
const [UNDEFINED, ZERO, OTHER_NUMBER, CLASSES] = [0, 1, 2, 3];
const NO_CLASS = -(CLASSES ** 2);

const classOf = (operand: unknown): number =>
  typeof operand === "number"
    ? operand === 0
      ? ZERO
      : OTHER_NUMBER
    : operand === undefined
      ? UNDEFINED
      : NO_CLASS;

/** As code: whether `left` and `right` have the classes that this key stands for. */
export function testOfClasses(key: number): string {
  const test = (name: string, itsClass: number): string =>
    itsClass === OTHER_NUMBER
      ? `typeof ${name} === "number" && ${name} !== 0`
      : `${name} === ${itsClass === ZERO ? 0 : undefined}`;
  return `${test("left", Math.floor(key / CLASSES))} && ${test("right", key % CLASSES)}`;
}

export class OperationSite implements ShortcutSite {
  /** By the classes of the two operands. */
  readonly shortcuts: (Shortcut | undefined)[] = [];
  readonly site: LoadedSite;

  constructor(
    private readonly host: LambdaHost,
    private readonly table: { sites: LoadedSite[] },
    private readonly index: number,
  ) {
    this.site = table.sites[index];
    host.shortcutSites.push(this);
  }

  operate(left: unknown, right: unknown): unknown {
    const key = classOf(left) * CLASSES + classOf(right);
    const shortcut = key >= 0 && key < this.shortcuts.length ? this.shortcuts[key] : undefined;
    if (!shortcut || !this.host.mayTake(shortcut)) return this.operateSlowly(left, right, key);
    this.host.take(shortcut);
    if (shortcut.result) return shortcut.result.value;
    const inputs = shortcut.inputs!;
    return plain(this.site.form, inputs[0] ? inputs[0].value : left, inputs[1] ? inputs[1].value : right);
  }

  review(): void {
    if (this.shortcuts.length === 0 || this.host.isSteady(this.site)) return;
    this.shortcuts.length = 0;
    this.host.hasLostShortcut = true;
  }

  private operateSlowly(left: unknown, right: unknown, key: number): unknown {
    const { host, site, table, index } = this;
    if (key < 0 || this.shortcuts[key] || !host.mayLearn(site, true))
      return operate(table, left, right, index);
    const shortcut = new Shortcut(site);
    const value = host.learn(shortcut, () => operate(table, left, right, index));
    if (shortcut.isRepeatable && (shortcut.result || shortcut.inputs)) this.shortcuts[key] = shortcut;
    return value;
  }
}
