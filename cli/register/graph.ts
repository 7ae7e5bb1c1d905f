export interface Step {
  readonly holds: boolean;
  /** The files that pass the property on to this one, if they have it. */
  readonly next: readonly string[];
}

/** A test for a property that spreads from a file to those that import it. It visits each file once, circles or not. */
export function spreading(visit: (file: string) => Step): (file: string) => boolean {
  const known = new Map<string, boolean>();
  return (start) => {
    const importers = new Map<string, string[]>([[start, []]]);
    const holders = new Set<string>();
    for (const file of importers.keys()) {
      const { holds, next } = known.has(file) ? { holds: known.get(file), next: [] } : visit(file);
      if (holds) holders.add(file);
      for (const imported of holds ? [] : next) {
        if (!importers.has(imported)) importers.set(imported, []);
        importers.get(imported)!.push(file);
      }
    }
    for (const file of holders) for (const importer of importers.get(file)!) holders.add(importer);
    for (const file of importers.keys()) known.set(file, holders.has(file));
    return holders.has(start);
  };
}
