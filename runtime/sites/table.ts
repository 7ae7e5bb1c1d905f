import type { LoadedSite, Unit } from "../model/internal.js";
import {
  FORMS,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  MODES,
  TABLE_VERSION,
} from "./format.js";
import type { EncodedTable, SiteLists } from "./format.js";

/** A file's table is a hoisted function, so that circular imports can reach it. It is decoded on first use. */
export type Table = ((() => EncodedTable) & { sites?: LoadedSite[] }) | { sites: LoadedSite[] };

/** Of each of FORMS, up to the operators. */
const TYPES = ["call", "call", "statement", "statement", "function"] as const;

export function siteAt(table: Table, index: number): LoadedSite {
  return (table.sites ??= decode((table as () => EncodedTable)()))[index];
}

export function loadSites(
  [shapes, lines, columns, argumentCounts, parents]: SiteLists<readonly number[]>,
  unit: Unit,
): LoadedSite[] {
  const all: LoadedSite[] = [];
  let line = 0;
  columns.forEach((column, index) => {
    const shape = shapes[index] ?? 0;
    const step = lines[index] ?? 0;
    const parent: LoadedSite | undefined = parents[index] ? all[index - parents[index]] : undefined;
    all.push({
      type: TYPES[shape & 15] ?? "operation",
      form: FORMS[shape & 15],
      mode: MODES[(shape >> 4) & 3],
      caught: (shape & 64) > 0,
      nth: shape >> 7,
      file: unit.file,
      line: (line += step % 2 ? -(step + 1) / 2 : step / 2),
      column,
      given: (argumentCounts[index] ?? 0) - 1,
      unit,
      all,
      statement: parent?.root && parent,
      root: parent?.root ?? parent,
    });
  });
  return all;
}

function decode([version, file, sourceHash, ...lists]: EncodedTable): LoadedSite[] {
  if (version !== TABLE_VERSION) throw new Error(`to-robust: ${file} needs a newer runtime`);
  return loadSites(lists.map(decodeNumbers) as SiteLists<number[]>, { file, sourceHash });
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
