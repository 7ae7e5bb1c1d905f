import type { LoadedSite, Unit } from "../model/internal.js";
import { FORMS, LIST_COUNT, MODES, TABLE_VERSION } from "./format.js";
import type { EncodedTable, SiteLists } from "./format.js";
import { decodeNumbers, signed } from "./numbers.js";

/** A file's table is a hoisted function, so that circular imports can reach it. It is decoded on first use. */
export type Table = ((() => EncodedTable) & { sites?: LoadedSite[] }) | { sites: LoadedSite[] };

export function siteAt(table: Table, index: number): LoadedSite {
  return (table.sites ??= decode((table as () => EncodedTable)()))[index];
}

export function loadSites(
  [shapes, lines, columns, argumentCounts, parents, functions = [], traits = [], nexts = []]: SiteLists<
    readonly number[]
  >,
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
      mode: MODES[(shape >> 4) & 3],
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

function decode([version, file, sourceHash, ...rest]: EncodedTable): LoadedSite[] {
  if (version > TABLE_VERSION) throw new Error(`to-robust: ${file} needs a newer runtime`);
  // What the names decode to is not looked at.
  return loadSites(
    rest.map(decodeNumbers) as SiteLists<number[]>,
    { file, sourceHash },
    rest.slice(LIST_COUNT),
  );
}
