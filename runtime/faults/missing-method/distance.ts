/** The Levenshtein distance: how many characters must be added, dropped or changed to turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  const row = [...Array(b.length + 1).keys()];
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j <= b.length; j++) {
      const changed = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(changed, diagonal + 1, row[j - 1] + 1);
    }
  }
  return row[b.length];
}
