// Gathers what the inputs ask for. Records that ask for the same are counted, so memory grows with sites alone.
import { readRecord, sortOf } from "../../writer/records.js";
import type { Request } from "../../writer/records.js";
import { causeOf, EXIT, Failure } from "../output.js";
import { Scanner } from "./logs/scanner.js";
import { STANDARD_INPUT, textOf } from "./logs/text.js";

/** How much of an input is kept, to explain why it gave no record. */
const KEPT_LENGTH = 64 * 1024;

export class Inputs {
  /** How many records there were, good or bad. */
  total = 0;
  /** For each input that has any, the number of records that could not be read. */
  readonly broken = new Map<string, number>();
  /** The records that were refused, by the reason. */
  readonly problems = new Map<string, { readonly first: string; count: number }>();
  /** The sources of the repairs that were refused. */
  readonly doubtfulFiles = new Set<string>();
  /** By the request as JSON, which unlike a slice of the input keeps none of the rest alive. */
  private readonly counts = new Map<string, number>();

  /** Each request, with the number of records that made it. */
  requests(): Map<Request, number> {
    return new Map([...this.counts].map(([json, count]) => [JSON.parse(json), count]));
  }

  /** Gives the start of the input's text. */
  async read(file: string): Promise<string> {
    const name = nameOf(file);
    let [start, index] = ["", 0];
    const scanner = new Scanner({
      record: (value) => this.add(value, name, ++index),
      broken: () => {
        this.total++;
        this.broken.set(name, (this.broken.get(name) ?? 0) + 1);
      },
    });
    try {
      for await (const piece of textOf(file)) {
        if (start.length < KEPT_LENGTH) start += piece;
        scanner.add(piece);
      }
    } catch (error) {
      throw new Failure(`cannot read ${name}: ${causeOf(error)}`);
    }
    scanner.end();
    return start;
  }

  private add(value: unknown, name: string, index: number): void {
    this.total++;
    const read = readRecord(value);
    if ("request" in read) {
      const json = JSON.stringify(read.request);
      return void this.counts.set(json, (this.counts.get(json) ?? 0) + 1);
    }
    const known = this.problems.get(read.problem) ?? { first: `${name}, record ${index}`, count: 0 };
    this.problems.set(read.problem, known);
    known.count++;
    const { file } = value as { file?: unknown };
    if (sortOf(value) === "repair" && typeof file === "string") this.doubtfulFiles.add(file);
  }
}

const nameOf = (file: string): string => (file === STANDARD_INPUT ? "standard input" : file);

/** An input with no record is an error only if all are so: one of a day's logs may well have none. */
export async function readInputs(files: readonly string[]): Promise<Inputs> {
  if (files.length === 0 && process.stdin.isTTY) {
    throw new Failure("name a repairs file or a log, or pipe one in", EXIT.usage);
  }
  const inputs = new Inputs();
  let failure: Failure | undefined;
  for (const file of new Set(files.length > 0 ? files : [STANDARD_INPUT])) {
    const start = await inputs.read(file);
    const reason = inputs.total === 0 && whyNoRecordIn(start);
    if (reason) failure ??= new Failure(`cannot read ${nameOf(file)}: ${reason}`);
  }
  if (failure && inputs.total === 0) throw failure;
  return inputs;
}

/** Undefined for the empty lists of a run that repaired nothing. */
function whyNoRecordIn(text: string): string | undefined {
  if (text.trim() === "") return "it is empty";
  if (/^\s*(\[\s*\]\s*)+$/.test(text)) return undefined;
  if (text.length >= KEPT_LENGTH) return "it holds no record of a repair or a fault";
  try {
    const read = readRecord([JSON.parse(text)].flat()[0]);
    return "problem" in read ? read.problem : undefined;
  } catch {
    return "it is not JSON, nor a log with a record of a repair or a fault in it";
  }
}
