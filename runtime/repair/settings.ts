import type { LiveSettings, LoadedSite } from "../model/internal.js";
import { hostOf } from "./ambient.js";

export const settings: LiveSettings = {
  maxAttempts: 10,
  saveRepairs: true,
  observe: false,
  warn: true,
};

export function settingsFor(site: LoadedSite): LiveSettings {
  return hostOf(site)?.settings ?? settings;
}
