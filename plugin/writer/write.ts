// Writes repair records into the source that they were made for, as plain code that needs no runtime.
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import type { AtomRecord, RepairRecord } from "../../runtime/tooling.js";
import { isCall, literalKey } from "../syntax.js";
import type { Call } from "../syntax.js";
import { calleeOf, writeBinding, writeFit, writeGuard } from "./calls.js";
import { Editor } from "./editor.js";
import { indexSites, keyOf } from "./index-sites.js";
import type { Found } from "./index-sites.js";
import { writeOperation } from "./operations.js";
import { Refusal } from "./refusal.js";
import { isThrowingStatement, writeStatement } from "./statements.js";

/** The writer needs to see where parentheses end. */
export const WRITER_SYNTAX: ParserOptions = { createParenthesizedExpressions: true };

export interface WriteOptions {
  readonly isTypeScript?: boolean;
  /** Only a lambda's own repairs may carry source text. A file of repairs is never trusted with code. */
  readonly isLambda?: boolean;
}

export interface Unwritten {
  readonly record: RepairRecord;
  readonly reason: string;
  readonly disagrees: boolean;
}

export interface Written {
  readonly text: string;
  readonly unwritten: Unwritten[];
}

/** One atom of a record, with the node that it addresses. */
interface Edit {
  readonly record: RepairRecord;
  readonly atom: AtomRecord;
  readonly found: Found;
}

/** Duplicate records count once. One that cannot be written exactly is left out, with its reason. */
export function writeRepairs(
  source: string,
  root: t.Node,
  records: readonly RepairRecord[],
  options: WriteOptions,
): Written {
  const sites = indexSites(source, root);
  const unwritten: Unwritten[] = [];
  const edits = new Map<string, Edit>();
  const disputed = new Set<RepairRecord>();
  const distinct = new Map(
    records.map((record) => [JSON.stringify([record.kind, record.method, record.atoms]), record]),
  );
  for (const record of distinct.values()) {
    try {
      const own = editsOf(record, sites, options);
      // A trial on its own, so that a refusal leaves no half-made edit behind.
      apply(new Editor(source, false), own);
      for (const edit of own) {
        const subject = subjectOf(edit);
        const rival = edits.get(subject);
        if (rival && JSON.stringify(rival.atom) !== JSON.stringify(edit.atom))
          disputed.add(record).add(rival.record);
        else edits.set(subject, edit);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unwritten.push({ record, reason: error.message, disagrees: false });
    }
  }
  for (const record of disputed)
    unwritten.push({ record, reason: "two repairs disagree about this site", disagrees: true });

  const editor = new Editor(source, options.isTypeScript ?? false);
  apply(
    editor,
    [...edits.values()].filter(({ record }) => !disputed.has(record)),
  );
  return { text: editor.toString(), unwritten };
}

function editsOf(record: RepairRecord, sites: Map<string, Found>, { isLambda }: WriteOptions): Edit[] {
  if (!record.writable) throw new Refusal("it holds a function, or another value that has no literal");
  const faulting = sites.get(keyOf(record.place));
  return record.atoms.map((atom) => {
    const found = sites.get(keyOf(atom.place));
    if (!found || !faulting) throw new Refusal("there is no such site in the source");
    if (atom.action && "source" in atom.action) {
      if (!isLambda) throw new Refusal("it carries source text, which only a lambda may take");
    } else if (atom.place.type === "statement") {
      if (record.kind !== "thrown" || !isThrowingStatement(found, faulting)) {
        throw new Refusal("it changes a statement other than one that throws");
      }
    } else if (atom.type !== "swap" || found !== faulting) {
      throw new Refusal("it changes a site other than the one that faults");
    }
    return { record, atom, found };
  });
}

/** What an edit decides. Two different edits may not decide the same thing. */
function subjectOf({ record, atom, found }: Edit): string {
  const place = keyOf(atom.place);
  if (atom.type === "add" && atom.action && "source" in atom.action) return `${place} ${atom.action.source}`;
  const isComputed =
    record.kind === "missing-method" && isCall(found.node) && literalKey(calleeOf(found.node)) === undefined;
  return `${place} ${record.kind} ${isComputed ? record.method : ""}`;
}

function apply(editor: Editor, edits: readonly Edit[]): void {
  const byNode = new Map<Found, Edit[]>();
  for (const edit of [...edits].sort((a, b) => a.found.order - b.found.order)) {
    byNode.set(edit.found, [...(byNode.get(edit.found) ?? []), edit]);
  }
  for (const [found, own] of byNode) {
    const at = (type: AtomRecord["place"]["type"]): Edit[] =>
      own.filter(({ atom }) => atom.place.type === type);
    const [operations, calls, statements] = [at("operation"), at("call"), at("statement")];
    if (operations.length > 0) writeOperationEdits(editor, found, operations);
    // A guard goes around whatever else is written at its call.
    for (const edit of calls.sort((a, b) => +(a.record.kind === "thrown") - +(b.record.kind === "thrown"))) {
      writeCallEdit(editor, edit);
    }
    if (statements.length > 0)
      writeStatement(
        editor,
        found,
        statements.map(({ atom }) => atom),
      );
  }
  editor.guardStatements();
}

function writeOperationEdits(editor: Editor, found: Found, edits: readonly Edit[]): void {
  if (edits.some(({ record: { kind } }) => kind !== "zero-division" && kind !== "undefined-operand")) {
    throw new Refusal("no such fault can occur at an operator");
  }
  writeOperation(
    editor,
    found,
    Object.fromEntries(edits.map(({ record, atom }) => [record.kind, atom.action])),
  );
}

function writeCallEdit(editor: Editor, { record, atom, found }: Edit): void {
  const call = found.node as Call;
  if (record.kind === "missing-method") writeBinding(editor, call, record.method ?? "", atom.action!);
  else if (record.kind === "wrong-arity") writeFit(editor, call, atom.action!);
  else if (record.kind === "thrown") writeGuard(editor, found, atom.action!);
  else throw new Refusal("no such fault can occur at a call");
}
