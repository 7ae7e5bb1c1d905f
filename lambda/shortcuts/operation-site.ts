// A lambda's arithmetic site, once its inline test could not rule out a fault.
import * as helpers from "../../runtime/helpers.js";
import * as tooling from "../../runtime/tooling/host.js";
import type { LoadedSite, Met } from "../../runtime/tooling/host.js";
import type { LambdaHost } from "../host.js";
import { Shortcut } from "./shortcut.js";
import type { Learner } from "./shortcut.js";

const { plain } = tooling;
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
  const test = (name: string, kind: number): string =>
    kind === OTHER_NUMBER
      ? `typeof ${name} === "number" && ${name} !== 0`
      : `${name} === ${kind === ZERO ? 0 : undefined}`;
  return `${test("left", Math.floor(key / CLASSES))} && ${test("right", key % CLASSES)}`;
}

class OperationShortcut extends Shortcut {
  operand: unknown = undefined;

  protected noteOwn(fault: Met, value: unknown): boolean {
    this.operand = value;
    return fault.kind === "undefined-operand" && typeof value === "number";
  }
}

export class OperationSite implements Learner {
  /** By the classes of the two operands. */
  readonly shortcuts: (OperationShortcut | undefined)[] = [];
  readonly site: LoadedSite;

  constructor(
    private readonly host: LambdaHost,
    private readonly table: { sites: LoadedSite[] },
    private readonly index: number,
  ) {
    this.site = table.sites[index];
    host.learners.push(this);
  }

  operate(left: unknown, right: unknown): unknown {
    const key = classOf(left) * CLASSES + classOf(right);
    const shortcut = key >= 0 && key < this.shortcuts.length ? this.shortcuts[key] : undefined;
    if (!shortcut || !this.host.mayTake(shortcut)) return this.operateSlowly(left, right, key);
    this.host.take(shortcut);
    if (shortcut.result) return shortcut.result.value;
    return plain(this.site.form, left ?? shortcut.operand, right ?? shortcut.operand);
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
    const shortcut = new OperationShortcut(site);
    const value = host.learn(shortcut, () => operate(table, left, right, index));
    if (shortcut.isRepeatable && shortcut.faults > 0) this.shortcuts[key] = shortcut;
    return value;
  }
}
