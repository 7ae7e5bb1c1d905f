// Checks and changes the settings.
import type { LiveSettings } from "../model/internal.js";
import type { Settings, Strategy } from "../model/public.js";
import { checkOptions, COUNT, FLAG } from "../support/options.js";
import type { Rule } from "../support/options.js";
import { revision } from "./ambient.js";
import { settings } from "./settings.js";
import { listOf } from "./strategy-list.js";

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
  merge(settings, changes);
  revision.number++;
}

/** What a lambda does not set for itself follows `configure`. */
export function settingsWith({ strategies, maxAttempts, saveRepairs }: Partial<Settings>): LiveSettings {
  if ((strategies ?? maxAttempts ?? saveRepairs) === undefined) return settings;
  return merge(Object.create(settings), { strategies, maxAttempts, saveRepairs });
}

function merge(target: LiveSettings, changes: Partial<Settings>): LiveSettings {
  for (const [key, value] of Object.entries(changes)) {
    if (value !== undefined) Reflect.set(target, key, Array.isArray(value) ? listOf(value) : value);
  }
  return target;
}
