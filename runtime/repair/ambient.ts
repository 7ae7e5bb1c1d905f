import type { Host, LoadedSite } from "../model/internal.js";
import type { Site } from "../model/public.js";

/** What is on the stack now. Whoever changes it restores it before returning. */
export const ambient: { protecting?: boolean; host?: Host } = {};

/** Goes up when anything changes that decides how a fault is met, so that a lambda can remember how one was. */
export const revision = { number: 0 };

export function hostOf(site: LoadedSite): Host | undefined {
  return site.mode === "ready" ? ambient.host : site.unit.host;
}

export const isLocal = ({ mode }: Site): boolean => mode === "local" || mode === "ready";

/** Whether a site has soft semantics now, rather than those of plain JavaScript. */
export function isSoft(site: Site): boolean {
  return site.mode !== "ready" || !!ambient.protecting;
}
