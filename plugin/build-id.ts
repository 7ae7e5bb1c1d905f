import fs from "node:fs";
import path from "node:path";

let id: string | undefined;

/**
 * Changes whenever this package's output may. Caches are keyed on it, and not on the version, which an install from
 * git or from a tarball need not change.
 */
export function buildId(): string {
  // The build writes it. Run from source, there is none.
  const stamp = path.join(__dirname, "../../inputs.sha256");
  return (id ??= fs.existsSync(stamp) ? fs.readFileSync(stamp, "utf8").slice(0, 16) : "source");
}
