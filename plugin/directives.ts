import type * as t from "@babel/types";
import type { Mode } from "../runtime/tooling/table.js";
import { isOurs, meantDirective } from "./near-directives.js";

export type Fail = (node: t.Node, message: string) => never;

const MEANINGS = new Map<string, Mode | "off">([
  ["use robust", "global"],
  ["use robust global", "global"],
  ["use robust rerun", "rerun"],
  ["use robust local", "local"],
  ["use robust ready", "ready"],
  ["use robust view", "view"],
  ["use no robust", "off"],
]);

export interface Marking {
  readonly mode: Mode | "off";
  readonly wide?: boolean;
  readonly node: t.Directive;
}

/** Reads a body's directive, and removes it. `use no robust` stays, to hold through any later pass. */
export function takeDirective(body: t.BlockStatement | t.Program, fail: Fail): Marking | undefined {
  if (body.directives.length === 0) return undefined;
  const [node, second] = body.directives.filter(({ value }) => isOurs(value.value));
  if (second) fail(second, `"${second.value.value}" follows "${node.value.value}". Keep one of them.`);
  // Engines reject asm.js that has been touched.
  const asm = body.directives.find(({ value }) => value.value === "use asm");
  const text = node?.value.value.replace(/(?<!no robust|view) wide$/, "");
  const mode = node && MEANINGS.get(text);
  if (node && !mode) fail(node, `"${node.value.value}" is not a directive of to-robust. ${adviceOn(text)}`);
  if (asm) return { mode: "off", node: asm };
  if (!mode) return undefined;
  if (mode !== "off") removeDirective(body, node);
  return { mode, wide: text !== node.value.value, node };
}

function adviceOn(text: string): string {
  if (/\bview\b/.test(text))
    return `"view" is a mode of its own, and takes no other word. Write "use robust view".`;
  if (/\bwide\b/.test(text))
    return `"wide" goes last, and once, as in "use robust wide" or "use robust local wide".`;
  const known = [...MEANINGS.keys()].map((each) => `"${each}"`).join(", ");
  return `Use one of ${known}. "wide" may follow any but the last two.`;
}

/** A warning and no error, since such a directive has always compiled, and may be another tool's. */
export function warnOfNearDirectives({ directives }: t.BlockStatement | t.Program, file: string): void {
  for (const { value, loc } of directives) {
    const meant = !isOurs(value.value) && meantDirective(value.value);
    if (!meant) continue;
    const place = loc ? `${file}:${loc.start.line}:${loc.start.column + 1}` : file;
    console.warn(`to-robust: ${place}: "${value.value}" has no effect. Did you mean "${meant}"?`);
  }
}

function removeDirective(body: t.BlockStatement | t.Program, directive: t.Directive): void {
  const index = body.directives.indexOf(directive);
  body.directives.splice(index, 1);
  // Comments above it may be a licence or another tool's pragma.
  const next = body.directives[index] ?? body.body[0];
  if (next && directive.leadingComments) {
    next.leadingComments = [...directive.leadingComments, ...(next.leadingComments ?? [])];
  }
}

export function checkNotMisplaced({ expression }: t.ExpressionStatement, fail: Fail): void {
  const isTemplate = expression.type === "TemplateLiteral";
  const text =
    expression.type === "StringLiteral" ? expression.value : isTemplate && expression.quasis[0].value.raw;
  if (!text || !isOurs(text)) return;
  const advice = isTemplate ? "Write it in plain quotes" : "Move it to the top of a function or of the file";
  fail(expression, `"${text}" has no effect here. ${advice}.`);
}
