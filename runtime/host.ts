import type { SavedFix } from "./engine/saved.js";
import type { Resolver } from "./resolve.js";
import type { LoadedSite } from "./sites/table.js";
import type { Settings, Site } from "./types.js";

/** A lambda, as the runtime sees it: it keeps its own settings, fault count and repairs. */
export interface Host {
  readonly settings: Settings;
  faults: number;
  readonly saved: SavedFix[];
  /** Resolves a fault in its current call. */
  readonly resolve: Resolver;
}

/** What is on the stack now. Whoever changes it restores it before returning. */
export const ambient: { protecting?: boolean; host?: Host } = {};

export function hostOf(site: Site): Host | undefined {
  return site.mode === "ready" ? ambient.host : (site as LoadedSite).unit.host;
}

export const isLocal = ({ mode }: Site): boolean => mode === "local" || mode === "ready";

/** Whether a site has soft semantics now, rather than those of plain JavaScript. */
export function isSoft(site: Site): boolean {
  return site.mode !== "ready" || !!ambient.protecting;
}
