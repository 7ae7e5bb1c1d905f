// `runProtected` in two halves, for a hot lambda beneath no other block. There is then nothing to remember, and no
// closure to make.
import type { Host } from "../model/internal.js";
import { ambient as sharedAmbient } from "../repair/ambient.js";
import { scope as sharedScope } from "./registry.js";

// Taken once, since in CommonJS an import is read at each use.
const ambient = sharedAmbient;
const scope = sharedScope;

const NO_CONTEXTS: readonly object[] = [];

/** False, with nothing changed, if a block is running. `contexts` must have been through `runProtected` before. */
export function beginOutermostBlock(contexts: readonly object[], host: Host): boolean {
  if (ambient.protecting === true) return false;
  scope.scoped = contexts;
  ambient.protecting = true;
  ambient.host = host;
  return true;
}

export function endOutermostBlock(): void {
  scope.scoped = NO_CONTEXTS;
  ambient.protecting = false;
  ambient.host = undefined;
}
