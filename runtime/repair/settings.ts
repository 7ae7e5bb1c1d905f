import type { LiveSettings, LoadedSite } from "../model/internal.js";
import type { Settings, Strategy } from "../model/public.js";
import { checkOptions, COUNT, FLAG } from "../support/options.js";
import type { Rule } from "../support/options.js";
import { hostOf, revision } from "./ambient.js";

export const settings: LiveSettings = {
  maxAttempts: 10,
  saveRepairs: true,
  observe: false,
  warn: true,
};

const isStrategy = (value: Partial<Strategy> | undefined): boolean =>
  typeof value?.name === "string" && typeof value.candidates === "function";

/** The settings that a lambda may have of its own. */
export const ENGINE_RULES: Record<string, Rule> = {
  strategies: [
    (value) => Array.isArray(value) && [...value].every(isStrategy),
    "an array of { name, candidates }, such as [zeroDivision()]",
  ],
  maxAttempts: COUNT,
  saveRepairs: FLAG,
};

/** Merges `changes` into the settings. If one of them is bad, none is made. */
export function configure(changes: Partial<Settings>): void {
  checkOptions("configure", changes, { ...ENGINE_RULES, observe: FLAG, warn: FLAG });
  mergeSettings(settings, changes);
  revision.number++;
}

export function mergeSettings(target: LiveSettings, changes: Partial<Settings>): void {
  for (const [key, value] of Object.entries(changes)) {
    if (value !== undefined) Reflect.set(target, key, Array.isArray(value) ? [...value] : value);
  }
}

export function settingsFor(site: LoadedSite): LiveSettings {
  return hostOf(site)?.settings ?? settings;
}
