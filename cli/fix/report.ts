// What became of the records, on standard error, so that standard output is the diff alone.
import { placeOf, shortened } from "../../runtime/tooling/records.js";
import type { Request } from "../../writer/records.js";
import type { OptionalValue } from "../../writer/write.js";
import { counted, EXIT, Failure, printable, printError } from "../output.js";
import { groupsOf } from "./groups.js";
import type { Inputs } from "./inputs.js";

export interface LeftOut {
  readonly request: Request;
  readonly place: string;
  readonly reason: string;
}

export class Report {
  private used = 0;
  private readonly optional: string[] = [];

  constructor(
    private readonly inputs: Inputs,
    /** How many records made each request. */
    private readonly counts: ReadonlyMap<Request, number>,
  ) {
    for (const [name, count] of inputs.broken) {
      note(`passed over ${counted(count, "record")} in ${name}: cut off, or not JSON`);
    }
    for (const [problem, { first, count }] of inputs.problems) {
      refuse(`refused ${first}${count > 1 ? ` and ${count - 1} more` : ""}: ${problem}`);
    }
  }

  /** One refusal does not stop the work on other files. The faults that it leaves are named. */
  attempt(requests: readonly Request[], work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      refuse(error.message);
      const faults = requests.filter(({ faultMode }) => faultMode);
      for (const [place, own] of groupsOf(
        faults,
        (fault) => `${fault.kind} at ${placeIn(fault.file, fault)}`,
      )) {
        console.error(printable(`  ${place} (${counted(this.countOf(own), "record")})`));
      }
    }
  }

  leftOut(unwritten: readonly LeftOut[]): void {
    const groups = groupsOf(unwritten, ({ request, place, reason }) => `${request.kind} ${place} ${reason}`);
    for (const own of groups.values()) {
      const message = `at ${own[0].place}: ${own[0].reason}`;
      const requests = own.map(({ request }) => request);
      const [{ faultMode, kind }] = requests;
      const records = counted(this.countOf(requests), "record");
      refuse(faultMode ? `passed over ${records} of ${kind} ${message}` : `left out the repair ${message}`);
    }
  }

  wrote(name: string, requests: readonly Request[], optional: readonly OptionalValue[]): void {
    this.used += this.countOf(requests);
    for (const { text, line, column, wasMissingAs } of optional) {
      const types = wasMissingAs.length > 0 ? ` (${wasMissingAs.join(" or ")})` : "";
      this.optional.push(`  ${placeOf({ file: name, line, column })}  ${shortened(text)}${types}`);
    }
  }

  finish(): void {
    const { total } = this.inputs;
    if (total === 0) return note("no repairs to write; only Global calls that end well save any");
    if (this.optional.length > 0) {
      note(
        "the data showed these to be optional. Say so in their types, or a linter will call the guards needless:",
      );
      console.error(this.optional.join("\n"));
    }
    note(`used ${this.used} of ${counted(total, "record")}`);
  }

  private countOf(requests: readonly Request[]): number {
    return requests.reduce((sum, request) => sum + this.counts.get(request)!, 0);
  }
}

export const placeIn = (file: string, { place }: Request): string => placeOf({ file, ...place });

export const note = (message: string): void => console.error(`to-robust: ${printable(message)}`);

function refuse(message: string): void {
  printError(message);
  process.exitCode = EXIT.failed;
}
