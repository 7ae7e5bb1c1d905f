// Beside a loader such as tsx, we compile marked code and leave it the rest: types, JSX, decorators and formats.
// Ours comes first, in either order of `--import`, since only the file as written has its JSX and its exact places.
// Such a loader reads some files from disk for itself, whatever the hooks give it, so there it is offered our code.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { pathOf } from "./files.js";

export interface Offer {
  readonly code: string;
  wasRead: boolean;
  withdraw(): void;
}

const offers = new Map<unknown, Offer>();
let areReadsWatched = false;

/** Until it is withdrawn, whoever reads the whole of `file` on this thread gets `code`. */
export function offer(file: string, code: string): Offer {
  if (!areReadsWatched) watchReads();
  const withdraw = (): void => void (offers.get(file) === made && offers.delete(file));
  const made = { code, wasRead: false, withdraw };
  offers.set(file, made);
  return made;
}

type ReadOptions = BufferEncoding | { encoding?: BufferEncoding | null } | null;

function readOffer(file: unknown, options?: ReadOptions): string | Buffer | undefined {
  const found = offers.size > 0 && offers.get(file instanceof URL ? pathOf(file.href) : file);
  if (!found) return undefined;
  found.wasRead = true;
  const encoding = typeof options === "string" ? options : options?.encoding;
  return encoding ? Buffer.from(found.code).toString(encoding) : Buffer.from(found.code);
}

function watchReads(): void {
  areReadsWatched = true;
  const [{ readFileSync }, { readFile }] = [fs, fs.promises];
  Object.assign(fs, {
    readFileSync: (file: string, options?: ReadOptions) =>
      readOffer(file, options) ?? readFileSync(file, options),
  });
  Object.assign(fs.promises, {
    readFile: async (file: string, options?: ReadOptions) =>
      readOffer(file, options) ?? readFile(file, options),
  });
  syncBuiltinESMExports();
}
