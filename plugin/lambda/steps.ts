//   while (a) b();  →  while (a) { _step(); b(); }
import * as t from "@babel/types";
import { forEachChild } from "../syntax.js";

export const MAY_LOOP = /\b(for|while)\b/;

export function countSteps(node: t.Node, stepName: string): void {
  forEachChild(t, node, (child) => countSteps(child, stepName));
  if (!t.isLoop(node)) return;
  node.body = t.blockStatement([
    t.expressionStatement(t.callExpression(t.identifier(stepName), [])),
    node.body,
  ]);
}

/** The loop iterations left to one call. Once they are spent, every loop throws at once. */
export class StepBudget {
  error: RangeError | undefined;
  private left: number;

  constructor(private readonly maxSteps: number) {
    this.left = maxSteps;
  }

  readonly step = (): void => {
    if (--this.left >= 0) return;
    throw (this.error ??= new RangeError(
      `lambda: the call took more than maxSteps (${this.maxSteps}) loop iterations`,
    ));
  };
}
