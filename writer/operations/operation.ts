// An operation as the kinds see it, whether it was written `a + b`, `a += b` or `a++`.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { EncodedValue } from "../../runtime/tooling/records.js";
import { canRepeat, canSkip } from "../source/effects.js";
import { bare, binary, asArgument, primary, UNARY } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";

export interface Operand {
  readonly code: Code;
  readonly canSkip: boolean;
  readonly canRepeat: boolean;
  /** Absent if the writer made the operand up. */
  readonly node?: t.Node;
  /** If `code` supplies a value when the operand is undefined: that value, and the code as it was. */
  readonly supplied?: { readonly value: EncodedValue; readonly written: Code };
}

export interface Operation {
  readonly operator: string;
  readonly left: Operand;
  readonly right: Operand;
  /** The blanks and comments before and after the operator. */
  readonly spacing: readonly [string, string];
}

/** One kind's part in writing an operation. `next` writes what remains to be done. */
export type OperationStep = (operation: Operation, next: (operation: Operation) => Code) => Code;

export function operandAt(editor: Editor, path: NodePath): Operand {
  const code = editor.codeOf(path);
  // Nobody would repeat a comment, several lines, or what another repair has made long.
  const isShort = bare(code).precedence >= UNARY && !/\n|\/[/*]/.test(code.text);
  return { code, node: path.node, canSkip: canSkip(path), canRepeat: isShort && canRepeat(path) };
}

export const newOperand = (code: Code): Operand => ({ code, canSkip: true, canRepeat: true });

export function plain({ operator, left, right, spacing: [before, after] }: Operation): Code {
  return binary(left.code, operator, right.code, before + operator + after);
}

/** `callee(left, right)`, with the comments and line breaks that were around the operator. */
export function asCall(callee: string, { left, right, spacing }: Operation, firstArguments = ""): Code {
  const gap = spacing.join("").replace(/^[ \t]*(?=\r?\n)|(?<=\*\/) +(?= )/g, "");
  const lineBreak = spacing.findLast((part) => /^\s*\n\s*$/.test(part));
  const separator = gap.trim() ? gap.replace(/^ +/, " ") : (lineBreak ?? " ");
  return primary(
    `${callee}(${firstArguments}${asArgument(left.code)},${separator}${asArgument(right.code)})`,
  );
}
