// A probe's findings, as text.
import { printable } from "../support/text.js";
import { OUTCOMES, placeAndCauseOf } from "./verdict.js";
import type { ProbeOutcome, Run, Verdict } from "./verdict.js";

export interface Finding extends Verdict {
  readonly path: string;
  readonly damage: string;
}

type Row = readonly string[];

const HEADINGS = ["Outcome", "Field", "Damage", "Place", "Cause"];

/** Cases with nothing to explain are many, and would push the rest off the screen. */
const MOST_PLAIN_FIELDS = 8;

const LONGEST_CAUSE = 120;

export function tableOf(intact: Run & Verdict, findings: readonly Finding[]): string {
  const blocks = OUTCOMES.map((outcome) => groupsOf(findings, outcome).flatMap(rowsOf)).filter(
    (rows) => rows.length > 0,
  );
  const widths = widthsOf([HEADINGS, ...blocks.flat()]);
  const table = blocks.map((rows, index) => linesOf(index === 0 ? [HEADINGS, ...rows] : rows, widths));
  return [summaryOf(findings), ...warningsOf(intact), ...table].join("\n\n");
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function summaryOf(findings: readonly Finding[]): string {
  const fields = counted(new Set(findings.map(({ path }) => path)).size, "field");
  const counts = OUTCOMES.map(
    (wanted) => `${findings.filter(({ outcome }) => outcome === wanted).length} ${wanted}`,
  );
  return `${counted(findings.length, "case")} on ${fields}: ${counts.join(", ")}`;
}

function* warningsOf(intact: Run & Verdict): Generator<string> {
  const { faults, reading } = intact;
  const listed = (verdicts: Partial<Verdict>[]): string => {
    const rows = verdicts.map((verdict) => ["", ...explanationOf(verdict)]);
    return linesOf(rows, widthsOf(rows));
  };
  if (!reading) yield `Warning: the intact sample crashes, so the cases say little.\n${listed([intact])}`;
  if (faults.length > 0) {
    const advice = "These may be bugs: look at them before you let fix write their repairs.";
    yield `Warning: the intact sample has faults. ${advice}\n${listed(faults.map(placeAndCauseOf))}`;
  }
  if (reading?.isNothing) yield "Note: the block returns nothing, so only crashes and faults can be seen.";
  if (reading?.hasUnrendered)
    yield "Note: the block returns components that have not run. Render them, to see what they do.";
}

/** By cause, the largest first. A field that is deleted and one that is null mostly fail alike. */
function groupsOf(findings: readonly Finding[], wanted: ProbeOutcome): Finding[][] {
  const groups = groupBy(
    findings.filter(({ outcome }) => outcome === wanted),
    (finding) =>
      explanationOf(finding)
        .join()
        .replace(/null|undefined/g, ""),
  );
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function rowsOf(group: readonly Finding[]): Row[] {
  const [first] = group;
  const rows = [...groupBy(group, ({ path }) => path)].map(([path, findings], index) => {
    const field = [printable(path), findings.map(({ damage }) => damage).join(", ")];
    return index === 0 ? [first.outcome, ...field, ...explanationOf(first)] : ["", ...field];
  });
  if (first.cause || rows.length <= MOST_PLAIN_FIELDS + 1) return rows;
  return [...rows.slice(0, MOST_PLAIN_FIELDS), ["", `and ${rows.length - MOST_PLAIN_FIELDS} more`]];
}

function explanationOf({ place = "", cause = "", dependency }: Partial<Verdict>): Row {
  const short = cause.length > LONGEST_CAUSE ? `${cause.slice(0, LONGEST_CAUSE)}…` : cause;
  return [place, dependency ? `inside the dependency ${dependency}: ${short}` : short].map(printable);
}

function groupBy(findings: readonly Finding[], keyOf: (finding: Finding) => string): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(finding);
  }
  return groups;
}

const widthsOf = (rows: readonly Row[]): number[] =>
  HEADINGS.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0));

function linesOf(rows: readonly Row[], widths: readonly number[]): string {
  const padded = (cell: string, column: number): string => cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}
