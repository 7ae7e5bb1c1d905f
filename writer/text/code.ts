// Pieces of code that know how tightly they bind, so that parentheses are written only where they are needed.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";

export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** The same code without the parentheses that its author put around it. */
  readonly bare?: Code;
  /** Set where an arrow's expression has become its block. */
  readonly isBlock?: boolean;
}

const BINARY_LEVELS = [
  ["??"],
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">=", "in", "instanceof", "as"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];

const SEQUENCE = 0;
export const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const levelOf = (operator: string): number =>
  CONDITIONAL + 1 + BINARY_LEVELS.findIndex((level) => level.includes(operator));
export const UNARY = levelOf("**") + 1;
export const POSTFIX = UNARY + 1;
export const PRIMARY = POSTFIX + 1;

export function precedenceOf(node: t.Node): number {
  if (t.isBinary(node)) return levelOf(node.operator);
  switch (node.type) {
    case "SequenceExpression":
      return SEQUENCE;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
      return ASSIGNMENT;
    case "ConditionalExpression":
      return CONDITIONAL;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return levelOf("as");
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return UNARY;
    case "UpdateExpression":
      return POSTFIX;
    default:
      return PRIMARY;
  }
}

/** The least precedence that each operand of an operator must have. */
function needsOf(operator: string): [left: number, right: number] {
  const level = levelOf(operator);
  if (operator === "**") return [POSTFIX, level];
  // `??` does not mix with `||` and `&&`.
  return operator === "??" ? [levelOf("|"), levelOf("|")] : [level, level + 1];
}

/** The least precedence that code must have to stand where `path` does. */
export function needAt({ node, parent, key }: NodePath): number {
  if (t.isBinary(parent)) return needsOf(parent.operator)[key === "left" ? 0 : 1];
  if (parent.type === "ConditionalExpression" && key === "test") return CONDITIONAL + 1;
  if (key === "object" || key === "callee" || key === "tag" || key === "superClass") return PRIMARY;
  if (/^(TSNonNullExpression|TSInstantiationExpression|Decorator)$/.test(parent.type)) return PRIMARY;
  const isOperand = key === "argument" || key === "expression";
  const outer = precedenceOf(parent);
  return isOperand && outer < PRIMARY ? outer : Math.min(ASSIGNMENT, precedenceOf(node));
}

export const parenthesized = ({ text, precedence }: Code, need: number): string =>
  precedence < need ? `(${text})` : text;

export const bare = (code: Code): Code => code.bare ?? code;

export const primary = (text: string): Code => ({ text, precedence: PRIMARY });

/** As an argument, or on the right of `=`. */
export const asArgument = (code: Code): string => parenthesized(bare(code), ASSIGNMENT);

export const call = (callee: string, ...args: Code[]): Code =>
  primary(`${callee}(${args.map(asArgument).join(", ")})`);

/** `spelling` is the operator with the blanks and comments around it. */
export function binary(left: Code, operator: string, right: Code, spelling = ` ${operator} `): Code {
  const [leftNeed, rightNeed] = needsOf(operator);
  const text = joined([parenthesized(left, leftNeed), spelling, parenthesized(right, rightNeed)]);
  return { text, precedence: levelOf(operator) };
}

export function coalesced(value: Code, fallback: Code): Code {
  const inner = bare(value);
  if (inner.precedence === levelOf("??") && inner.text.endsWith(` ?? ${fallback.text}`)) return value;
  return binary(inner.precedence === PRIMARY ? inner : value, "??", fallback);
}

export function conditional(test: Code, consequent: Code, alternate: Code): Code {
  const text = `${parenthesized(test, CONDITIONAL + 1)} ? ${asArgument(consequent)} : ${asArgument(alternate)}`;
  return { text, precedence: CONDITIONAL };
}

export const assignment = (target: Code, value: Code): Code => ({
  text: `${target.text} = ${asArgument(value)}`,
  precedence: ASSIGNMENT,
});

export function arrow(parameters: string, body: Code): Code {
  const text = asArgument(body);
  return { text: `(${parameters}) => ${text.startsWith("{") ? `(${text})` : text}`, precedence: ASSIGNMENT };
}

const FUSES = /^([\p{ID_Continue}$]{2}|\+\+|--)$/u;

/** Parts that would run together as one token, as `return` and `b` do in `return(a)/b`, get a space. */
export function joined(parts: readonly string[]): string {
  const kept = parts.filter((part) => part !== "");
  return kept
    .map((part, index) => (index > 0 && FUSES.test(kept[index - 1].slice(-1) + part[0]) ? ` ${part}` : part))
    .join("");
}
