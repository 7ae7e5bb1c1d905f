// A loader may run in another process, so its options travel as JSON, which has no regular expressions.
import { buildId } from "../plugin/setup.js";
import type { Options } from "./options.js";

export interface LoaderOptions {
  readonly json: string;
  /** Unread, but for the caches that are keyed on a loader's options. */
  readonly build: string;
  /** Turbopack has no plugins, so there the loader does their part too. */
  readonly isTurbopack?: boolean;
}

export function encodeOptions(options: Options): LoaderOptions {
  const replace = (_: string, value: unknown): unknown =>
    value instanceof RegExp ? { regExp: [value.source, value.flags] } : value;
  return { json: JSON.stringify(options, replace), build: buildId() };
}

export function decodeOptions({ json }: LoaderOptions): Options {
  return JSON.parse(json, (_, value) =>
    value?.regExp ? new RegExp(value.regExp[0], value.regExp[1]) : value,
  );
}
