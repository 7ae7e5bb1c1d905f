/** Whether a file has a property: it has, it has not, or it has if any of these files has. */
export type Verdict = boolean | { readonly ifAnyOf: readonly string[] };

/** A test for a property that spreads from a file to those that import it. It visits each file once, circles or not. */
export function spreading(judge: (file: string) => Verdict): (file: string) => boolean {
  const known = new Map<string, boolean>();
  return (start) => {
    const importers = new Map<string, string[]>([[start, []]]);
    const holders = new Set<string>();
    for (const file of importers.keys()) {
      const verdict = known.get(file) ?? judge(file);
      if (verdict === true) holders.add(file);
      for (const imported of typeof verdict === "boolean" ? [] : verdict.ifAnyOf) {
        if (!importers.has(imported)) importers.set(imported, []);
        importers.get(imported)!.push(file);
      }
    }
    for (const file of holders) for (const importer of importers.get(file)!) holders.add(importer);
    for (const file of importers.keys()) known.set(file, holders.has(file));
    return holders.has(start);
  };
}
