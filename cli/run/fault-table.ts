import { describeArity, placeOf } from "../../runtime/tooling.js";
import { counted, printable } from "../output.js";
import type { colorsFor } from "../output.js";
import type { Tally } from "./journal.js";

const HEADINGS = ["Place", "Fault", "Outcome", "Count", "Detail"];

export function faultTable(faults: readonly Tally[], colors: ReturnType<typeof colorsFor>): string {
  if (faults.length === 0) return "to-robust: no faults\n";
  const sorted = [...faults].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
  );
  const rows = [HEADINGS, ...sorted.map(cellsOf)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const [headings, ...lines] = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
  const painted = lines.map((line, index) =>
    sorted[index].outcome === "unrepaired" ? colors.red(line) : line,
  );
  return ["", `to-robust: ${counted(faults.length, "fault")}`, colors.bold(headings), ...painted, ""].join(
    "\n",
  );
}

function cellsOf(fault: Tally): string[] {
  const count = `${fault.count}${fault.isExact ? "" : "+"}`;
  return [placeOf(fault), fault.kind, fault.outcome, count, detailOf(fault)].map(printable);
}

function detailOf(fault: Tally): string {
  if (fault.expected) return `${fault.method}: ${describeArity(fault)}`;
  return fault.boundTo === undefined ? (fault.method ?? "") : `${fault.method} -> ${fault.boundTo}`;
}
