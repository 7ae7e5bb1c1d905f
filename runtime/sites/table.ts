import type { SavedFix } from "../engine/saved.js";
import type { Host } from "../host.js";
import type { FaultRecord, Site } from "../types.js";
import {
  FORMS,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  MODES,
  TABLE_VERSION,
} from "./format.js";
import type { EncodedTable, Form, SiteEntry } from "./format.js";

/** A compiled file or a lambda. */
export interface Unit {
  readonly file: string;
  readonly sourceHash: string;
  readonly host?: Host;
}

export interface LoadedSite extends Site, Omit<SiteEntry, "parent"> {
  readonly mode: SiteEntry["mode"];
  readonly line: number;
  readonly column: number;
  readonly unit: Unit;
  readonly index: number;
  readonly statement: LoadedSite | undefined;
  /** The `rerun` function that this site belongs to. */
  readonly root: LoadedSite | undefined;
  /** Of a function: its statements. */
  statements: LoadedSite[] | undefined;
  records: FaultRecord[] | undefined;
  saved: SavedFix[] | undefined;
}

/** A file's table is a hoisted function, so that circular imports can reach it. It is decoded on first use. */
export type Table = ((() => EncodedTable) & { sites?: LoadedSite[] }) | { sites: LoadedSite[] };

export function siteAt(table: Table, index: number): LoadedSite {
  return (table.sites ??= decode((table as () => EncodedTable)()))[index];
}

export function loadSites(entries: readonly SiteEntry[], unit: Unit): LoadedSite[] {
  const sites: LoadedSite[] = [];
  for (const { form, mode, line, column, nth, caught, given, parent: parentIndex } of entries) {
    const parent = parentIndex === undefined ? undefined : sites[parentIndex];
    const site: LoadedSite = {
      type: typeOf(form),
      form,
      mode,
      file: unit.file,
      line,
      column,
      nth,
      caught,
      given,
      unit,
      index: sites.length,
      statement: parent?.root && parent,
      root: parent?.root ?? parent,
      statements: form === "function" ? [] : undefined,
      records: undefined,
      saved: undefined,
    };
    if (site.type === "statement") site.root?.statements?.push(site);
    sites.push(site);
  }
  return sites;
}

function typeOf(form: Form): Site["type"] {
  if (form.endsWith("call")) return "call";
  if (form.endsWith("statement")) return "statement";
  return form === "function" ? form : "operation";
}

function decode([version, file, sourceHash, ...lists]: EncodedTable): LoadedSite[] {
  if (version !== TABLE_VERSION) throw new Error(`to-robust: ${file} needs a newer runtime`);
  const [shapes, lines, columns, argumentCounts, parents] = lists.map(decodeNumbers);
  let line = 0;
  const entries = columns.map((column, index): SiteEntry => {
    const shape = shapes[index] ?? 0;
    const step = lines[index] ?? 0;
    line += step % 2 ? -(step + 1) / 2 : step / 2;
    return {
      form: FORMS[shape & 15],
      mode: MODES[(shape >> 4) & 3],
      caught: (shape & 64) !== 0,
      nth: shape >> 7,
      line,
      column,
      given: (argumentCounts[index] ?? 0) - 1,
      parent: parents[index] ? index - parents[index] : undefined,
    };
  });
  return loadSites(entries, { file, sourceHash });
}

function decodeNumbers(text: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (const character of text) {
    const code = character.charCodeAt(0);
    if (code >= LEADING_DIGIT_CODE) {
      leading = leading * LEADING_DIGIT_BASE + code - LEADING_DIGIT_CODE;
    } else {
      numbers.push(leading * LAST_DIGIT_BASE + code - LAST_DIGIT_CODE);
      leading = 0;
    }
  }
  return numbers;
}
