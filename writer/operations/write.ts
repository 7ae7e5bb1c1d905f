// Passes an operation through the kinds that have a repair for it, and stores the result if it was an assignment.
//
//   a -= b  →  a = (a ?? 0) - b        a++;     →  a = (a ?? 0) + 1;
//   a -= b  →  a -= b ?? 0             f(a++);  →  f((a = (a ?? 0) + 1) - 1);
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isArithmetic } from "../../plugin/source.js";
import { Refusal } from "../refusal.js";
import { isDiscarded } from "../source/effects.js";
import { ASSIGNMENT, binary, asArgument, primary } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { typeOf } from "../text/literals.js";
import { newOperand, operandAt, plain } from "./operation.js";
import type { Operation, OperationStep } from "./operation.js";
import { targetAt } from "./targets.js";

/** Runs the steps, and gives what is left of the operation to `finish`. */
type Run = (operation: Operation, finish: (operation: Operation) => Code) => Code;

export function writeOperation(editor: Editor, path: NodePath, steps: readonly OperationStep[]): void {
  const run: Run = (operation, finish) =>
    steps.reduceRight<typeof finish>((next, step) => (rest) => step(rest, next), finish)(operation);
  if (path.isUpdateExpression()) writeUpdate(editor, path, run);
  else if (path.isAssignmentExpression()) writeAssignment(editor, path, run);
  else writeBinary(editor, path as NodePath<t.BinaryExpression>, run);
}

function writeBinary(editor: Editor, path: NodePath<t.BinaryExpression>, run: Run): void {
  const operator = arithmetic(path.node.operator);
  editor.rewrite(path, () => {
    const [left, right] = [operandAt(editor, path.get("left")), operandAt(editor, path.get("right"))];
    return run({ operator, left, right, spacing: spacingOf(editor, path.node) }, plain);
  });
}

function writeAssignment(editor: Editor, path: NodePath<t.AssignmentExpression>, run: Run): void {
  const operator = arithmetic(path.node.operator.slice(0, -1));
  const target = targetAt(editor, path.get("left"), path);
  editor.rewrite(path, () => {
    const spacing = spacingOf(editor, path.node);
    const operation = { operator, left: target.read(), right: operandAt(editor, path.get("right")), spacing };
    let last: (Operation & { code: Code }) | undefined;
    const value = run(operation, (rest) => (last = { ...rest, code: plain(rest) }).code);
    if (value !== last?.code || last.left !== operation.left) return target.store(value);
    // Only the right side has changed, so the assignment can stay as it was.
    const { text } = editor.codeOf(path.get("left"));
    return {
      text: text + spacing.join(path.node.operator) + asArgument(last.right.code),
      precedence: ASSIGNMENT,
    };
  });
}

function writeUpdate(editor: Editor, path: NodePath<t.UpdateExpression>, run: Run): void {
  const { operator, prefix } = path.node;
  const [forward, back] = operator === "++" ? "+-" : "-+";
  const target = targetAt(editor, path.get("argument"), path);
  editor.rewrite(path, () => {
    let step = primary("1");
    const operation = { operator, left: target.read(), right: newOperand(step), spacing: ["", ""] } as const;
    const stored = target.store(
      run(operation, ({ left }) => {
        if (left.supplied && typeOf(left.supplied.value) === "bigint") step = primary("1n");
        return binary(left.code, forward, step);
      }),
    );
    return prefix || isDiscarded(path) ? stored : binary(stored, back, step);
  });
}

function arithmetic(operator: string): string {
  if (!isArithmetic(operator)) throw new Refusal("there is no arithmetic at its place");
  return operator;
}

function spacingOf(
  { source }: Editor,
  { left, operator, right }: t.BinaryExpression | t.AssignmentExpression,
): Operation["spacing"] {
  const at = source.tokenAfter(left.end!);
  return [source.text.slice(left.end!, at), source.text.slice(at + operator.length, right.start!)];
}
