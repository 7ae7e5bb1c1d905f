// Holds each chain against the table of shapes, and remembers which of its steps must stay as written.
import type * as t from "@babel/types";
import { isCall, isMember, unwrap } from "../syntax.js";
import { extendPath, isStep, startOfPath } from "./path.js";
import type { Step } from "./path.js";
import type { Move, Shape, Surroundings } from "./table.js";

const innerOf = (step: Step): t.Node =>
  isMember(step) ? step.object : isCall(step) ? step.callee : step.tag;

export class ShapeSurvey {
  private readonly kept = new Map<t.Node, Shape[]>();
  /** The shapes of the call that a node is the first argument of. */
  private readonly given = new Map<t.Node, Shape[]>();
  private readonly ofReads: readonly Shape[];
  private readonly ofCalls: readonly Shape[];

  constructor(shapes: readonly Shape[]) {
    this.ofReads = shapes.filter(({ read }) => read);
    this.ofCalls = shapes.filter(({ call }) => call);
  }

  /** Judges all the steps of a chain. Call it before any of them is rewritten. */
  add(chain: t.Node, around: Surroundings): void {
    const steps: Step[] = [];
    let start = unwrap(chain);
    for (; isStep(start); start = unwrap(innerOf(start))) steps.push(start);
    if (steps.length === 0) return;
    steps.reverse();
    let path = startOfPath(around.facts, start);
    for (const [index, step] of steps.entries()) {
      const before = path;
      const after = (path = extendPath(path, step));
      const fitting = isMember(step)
        ? this.ofReads.filter((each) => each.read!(after))
        : this.ofCalls.filter((each) => each.call!(before, step, around));
      if (fitting.length === 0) continue;
      this.kept.set(step, fitting);
      if (isCall(step) && step.arguments.length > 0) this.given.set(unwrap(step.arguments[0]), fitting);
      for (let inner = index - 1; inner >= 0 && isMember(steps[inner]); inner--) {
        if (!this.kept.has(steps[inner])) this.kept.set(steps[inner], fitting);
      }
    }
  }

  /**
   * Whether a member, call or tagged template stays. For a member that is the read alone: a call of it, as in
   * `process.env.hasOwnProperty(a)`, has an answer of its own.
   */
  keeps(step: t.Node): boolean {
    return this.kept.has(step);
  }

  /** Whether every step of a chain stays. */
  keepsAll(chain: t.Node): boolean {
    let step = unwrap(chain);
    while (isStep(step) && this.kept.has(step)) step = unwrap(innerOf(step));
    return step !== unwrap(chain) && step.type === "Identifier";
  }

  /** Whether a declaration stays that has a step for its value. */
  keepsDeclaration(step: t.Node): boolean {
    return this.kept.get(step)?.some((shape) => shape.declaration) ?? false;
  }

  /** Whether what is done with a step's value stays too, as in `const { a } = require("b")`. */
  keepsResult(step: t.Node): boolean {
    return this.kept.get(step)?.some((shape) => shape.result ?? shape.declaration) ?? false;
  }

  /** Whether an argument, interpolation or computed key of a step stays. */
  keepsOperand(step: t.Node, operand: t.Node, index: number): boolean {
    return this.kept.get(step)?.some((shape) => shape.operand?.(operand, index)) ?? false;
  }

  /** Where a function is moved by the call that it is given to. The last shape that says so is the most particular. */
  moveOf(node: t.Function): Move | undefined {
    return this.given.get(node)?.findLast(({ move }) => move)?.move;
  }

  keepsParameters(node: t.Function): boolean {
    return this.given.get(node)?.some(({ parameters }) => parameters) ?? false;
  }
}
