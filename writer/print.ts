// Hands each repair to the writer of its kind, in an order that lets one edit go around another.
import type { NodePath } from "@babel/traverse";
import { KINDS, WRITERS } from "./kinds.js";
import { writeOperation } from "./operations/write.js";
import { Refusal } from "./refusal.js";
import type { Repair, SiteWriters } from "./repair.js";
import type { SiteType } from "./source/sites.js";
import type { Source } from "./source/source.js";
import { writeStatement } from "./statements.js";
import { Editor } from "./text/editor.js";

type Pass = (editor: Editor, repairs: readonly Repair[]) => void;

const oneByOne =
  (type: keyof SiteWriters): Pass =>
  (editor, repairs) =>
    repairs.forEach((repair) => writerAt(type, repair)(editor, repair));

/** One for each type of site, in order: what takes a value apart comes after all that makes the value. */
const PASSES: Readonly<Record<SiteType, Pass>> = {
  operation(editor, repairs) {
    for (const [path, own] of byPath(repairs)) {
      const steps = own.map((repair) => writerAt("operation", repair)(editor, repair));
      writeOperation(editor, path, steps);
    }
  },
  read: oneByOne("read"),
  call: oneByOne("call"),
  value: oneByOne("value"),
  // From the last, since a pattern that moves out goes before those that moved earlier.
  pattern: (editor, repairs) =>
    oneByOne("pattern")(
      editor,
      [...repairs].sort((a, b) => b.path.node.start! - a.path.node.start!),
    ),
  hole: oneByOne("hole"),
  statement: (editor, repairs) => byPath(repairs).forEach((own, path) => writeStatement(editor, path, own)),
};

/** The source with these repairs in it. */
export function print(source: Source, repairs: readonly Repair[]): string {
  const editor = new Editor(source);
  const ordered = KINDS.flatMap((kind) => repairs.filter(({ record }) => record.kind === kind));
  for (const [type, pass] of Object.entries(PASSES)) {
    const own = ordered.filter(({ atom }) => atom.place.type === type);
    pass(editor, own);
  }
  return editor.print();
}

function writerAt<Type extends keyof SiteWriters>(
  type: Type,
  { record }: Repair,
): NonNullable<SiteWriters[Type]> {
  const writers: SiteWriters = WRITERS[record.kind];
  const writer = writers[type];
  if (!writer) throw new Refusal(`no such fault can occur at this ${type}`);
  return writer;
}

function byPath(repairs: readonly Repair[]): Map<NodePath, Repair[]> {
  const groups = new Map<NodePath, Repair[]>();
  for (const repair of repairs) groups.set(repair.path, [...(groups.get(repair.path) ?? []), repair]);
  return groups;
}
