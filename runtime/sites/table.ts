import type { LoadedSite, Unit } from "../model/internal.js";
import {
  FORMS,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  listCountOf,
  MODES,
  TABLE_VERSION,
} from "./format.js";
import type { EncodedTable, SiteLists } from "./format.js";

/** A file's table is a hoisted function, so that circular imports can reach it. It is decoded on first use. */
export type Table = ((() => EncodedTable) & { sites?: LoadedSite[] }) | { sites: LoadedSite[] };

export function siteAt(table: Table, index: number): LoadedSite {
  return (table.sites ??= decode((table as () => EncodedTable)()))[index];
}

export function loadSites(
  [
    shapes,
    lines,
    columns,
    argumentCounts,
    parents,
    functions = [],
    traits = [],
    nexts = [],
    views = [],
  ]: SiteLists<readonly number[]>,
  unit: Unit,
  functionNames: readonly string[] = [],
): LoadedSite[] {
  const all: LoadedSite[] = [];
  let line = 0;
  let nameIndex = -1;
  columns.forEach((column, index) => {
    const shape = shapes[index] ?? 0;
    const trait = traits[index] ?? 0;
    const form = FORMS[(shape & 15) + (trait & 8) * 2];
    const parent: LoadedSite | undefined = parents[index] ? all[index - parents[index]] : undefined;
    all.push({
      // A form ends with its type, unless it is an operator.
      type: (/\w+$/.exec(form)?.[0] ?? "operation") as LoadedSite["type"],
      form,
      mode: views[index] ? "view" : MODES[(shape >> 4) & 3],
      view: views[index],
      caught: !!(shape & 64),
      nth: shape >> 7,
      file: unit.file,
      line: (line += signed(lines[index])),
      column,
      function: functionNames[(nameIndex += functions[index] ?? 0)],
      given: (argumentCounts[index] ?? 0) - 1,
      expects: trait & 3,
      checksResult: !!(trait & 4),
      oddWord: Math.floor(trait / 16),
      next: index + signed(nexts[index]),
      unit,
      all,
      statement: parent?.root && parent,
      root: parent?.root ?? parent,
    });
  });
  return all;
}

const signed = (step = 0): number => (step % 2 ? -(step + 1) / 2 : step / 2);

function decode([version, file, sourceHash, ...rest]: EncodedTable): LoadedSite[] {
  if (version > TABLE_VERSION) throw new Error(`to-robust: ${file} needs a newer runtime`);
  const names = rest.splice(listCountOf(version));
  return loadSites(rest.map(decodeNumbers) as SiteLists<number[]>, { file, sourceHash }, names);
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
