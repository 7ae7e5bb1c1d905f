// Hands each repair to the writer of its kind.
import type { NodePath } from "@babel/traverse";
import type { RepairRecord } from "../runtime/tooling/records.js";
import { missingMethod } from "./kinds/missing-method.js";
import { missingValue } from "./kinds/missing-value.js";
import { notFinite } from "./kinds/not-finite.js";
import { thrown } from "./kinds/thrown.js";
import { undefinedOperand } from "./kinds/undefined-operand.js";
import { wrongArity } from "./kinds/wrong-arity.js";
import { zeroDivision } from "./kinds/zero-division.js";
import { writeOperation } from "./operations/write.js";
import { Refusal } from "./refusal.js";
import type { KindWriter, Repair } from "./repair.js";
import type { Source } from "./source/source.js";
import { writeStatement } from "./statements.js";
import { Editor } from "./text/editor.js";

/** Where several rewrite one node, the later goes around the earlier. */
const WRITERS: Record<RepairRecord["kind"], KindWriter> = {
  "undefined-operand": undefinedOperand,
  "zero-division": zeroDivision,
  "missing-method": missingMethod,
  "wrong-arity": wrongArity,
  "not-finite": notFinite,
  "missing-value": missingValue,
  thrown,
};

export const KINDS = Object.keys(WRITERS);

/** The source with these repairs in it. */
export function print(source: Source, repairs: readonly Repair[]): string {
  const editor = new Editor(source);
  const ordered = KINDS.flatMap((kind) => repairs.filter(({ record }) => record.kind === kind));
  const at = (type: string): Repair[] => ordered.filter(({ atom }) => atom.place.type === type);
  for (const [path, own] of byPath(at("operation"))) {
    const stages = own.map((repair) => writerAt("operation", repair)(editor, repair));
    writeOperation(editor, path, stages);
  }
  // What takes a value apart comes after all that makes the value.
  for (const type of ["read", "call", "value"] as const) {
    for (const repair of at(type)) writerAt(type, repair)(editor, repair);
  }
  // From the last, since a pattern that moves out goes before those that moved earlier.
  for (const repair of at("pattern").sort((a, b) => b.path.node.start! - a.path.node.start!)) {
    writerAt("pattern", repair)(editor, repair);
  }
  for (const [path, own] of byPath(at("statement"))) writeStatement(editor, path, own);
  return editor.print();
}

function writerAt<Type extends keyof KindWriter>(
  type: Type,
  { record }: Repair,
): NonNullable<KindWriter[Type]> {
  const writer = WRITERS[record.kind][type];
  if (!writer) throw new Refusal(`no such fault can occur at this ${type}`);
  return writer;
}

function byPath(repairs: readonly Repair[]): Map<NodePath, Repair[]> {
  const groups = new Map<NodePath, Repair[]>();
  for (const repair of repairs) groups.set(repair.path, [...(groups.get(repair.path) ?? []), repair]);
  return groups;
}
