import { describeArity, placeOf, printable, shortened } from "../../runtime/tooling/records.js";
import { counted } from "../output.js";
import type { colorsFor } from "../output.js";
import type { Tally } from "./totals.js";

const HEADINGS = ["Place", "Fault", "Outcome", "Count", "Detail", "Function"];

export function faultTable(faults: readonly Tally[], colors: ReturnType<typeof colorsFor>): string {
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
  return [
    printable(placeOf(fault)),
    fault.kind,
    fault.outcome,
    count,
    detailOf(fault),
    shortened(fault.function ?? ""),
  ];
}

function detailOf(fault: Tally): string {
  const { kind, method, boundTo, property, operator } = fault;
  if (kind === "wrong-type" || kind === "bad-text") return describeUse(fault);
  if (property !== undefined) return `.${shortened(property)}`;
  if (method === undefined) return operator === undefined ? "" : `operator ${operator}`;
  const name = shortened(method);
  if (fault.expected) return `${name}: ${describeArity(fault)}`;
  if (boundTo !== undefined) return `${name} -> ${shortened(boundTo)}`;
  return kind === "missing-method" ? name : `${name}()`;
}

/** The first of a record's types is that of the value at fault. */
function describeUse({ kind, method, types = "" }: Tally): string {
  const [type] = types.split(",");
  const call = method && `${shortened(method)}()`;
  if (kind === "wrong-type") return call ? `${call} on ${type}` : `${type} used as a list`;
  const value = type === "null" || type === "undefined" ? type : `bad ${type === "object" ? "date" : type}`;
  return call ? `${value} given to ${call}` : `${value} shown as text`;
}
