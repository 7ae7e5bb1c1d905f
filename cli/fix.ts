import { placeOf } from "../runtime/tooling/records.js";
import type { RepairRecord } from "../runtime/tooling/records.js";
import { readRecord } from "../writer/records.js";
import { unifiedDiff } from "./fix/diff.js";
import { fixSource } from "./fix/fix-source.js";
import { locateSource, nameFrom, widerFolderFor } from "./fix/project.js";
import type { SourceFile } from "./fix/project.js";
import { readRepairsFile } from "./fix/repairs-file.js";
import { readSource, writeSource } from "./fix/source-file.js";
import { colorsFor, EXIT, Failure, printable, printError } from "./output.js";

interface Target extends SourceFile {
  readonly records: RepairRecord[];
  /** Fixing a file changes its hash, after which a record that was refused could never be applied. */
  hasRefusedRecord: boolean;
}

export function fix(repairsFiles: string[], { write = false }: { write?: boolean }): void {
  // All are read first: one that cannot be might have disagreed with the rest.
  const contents = repairsFiles.map((name) => ({ name, records: readRepairsFile(name) }));
  const targets = new Map<string, Target>();
  for (const { name, records } of contents) {
    records.forEach((record, index) =>
      reporting(() => addRecord(targets, record, `${name}, record ${index + 1}`)),
    );
  }
  if (contents.every(({ records }) => records.length === 0)) {
    console.error("to-robust: no repairs to write; only Global calls that end well save any");
  }
  const sorted = [...targets.values()].sort((a, b) => a.name.localeCompare(b.name));
  const globals = new Set<string>();
  const top = widerFolderFor(sorted);
  for (const target of sorted) {
    reporting(() => fixTarget(target, top ? nameFrom(top, target.path) : target.name, globals, write));
  }
  if (top && !write) console.error(`to-robust: apply the diff in ${printable(top)}, where its paths start`);
}

function addRecord(targets: Map<string, Target>, value: unknown, origin: string): void {
  const read = readRecord(value);
  const problem = "problem" in read && read.problem;
  if (problem) refuse(`refused ${origin}: ${problem}`);
  const record = value as RepairRecord;
  if (typeof record?.file !== "string") return;
  const source = locateSource(record.file);
  const target = targets.get(source.identity) ?? { ...source, records: [], hasRefusedRecord: false };
  targets.set(source.identity, target);
  if ("request" in read) target.records.push(read.request);
  else target.hasRefusedRecord = true;
}

function fixTarget(target: Target, nameInDiff: string, globals: Set<string>, write: boolean): void {
  const { name, records } = target;
  if (target.hasRefusedRecord) throw new Failure(`refused ${name}: one of its records was refused`);
  const source = readSource(target);
  const { text, unwritten } = fixSource(name, source, records, globals);
  for (const { record, reason } of unwritten) {
    refuse(`left out the repair at ${placeOf({ file: name, ...record.place })}: ${reason}`);
  }
  if (text === source) return;
  if (write) writeSource(target, text);
  process.stdout.write(unifiedDiff(nameInDiff, source, text, colorsFor(process.stdout)));
  if (write) console.error(`to-robust: wrote ${printable(name)}`);
}

/** One refusal does not stop the work on other files. */
function reporting(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    refuse(error.message);
  }
}

function refuse(message: string): void {
  printError(message);
  process.exitCode = EXIT.failed;
}
