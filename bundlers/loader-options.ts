// A loader may run in another process, so its options travel as JSON, which has no regular expressions.
import type { Options } from "./options.js";

export interface LoaderOptions {
  readonly json: string;
}

export function encodeOptions(options: Options): LoaderOptions {
  const replace = (_: string, value: unknown): unknown =>
    value instanceof RegExp ? { regExp: [value.source, value.flags] } : value;
  return { json: JSON.stringify(options, replace) };
}

export function decodeOptions({ json }: LoaderOptions): Options {
  return JSON.parse(json, (_, value) =>
    value?.regExp ? new RegExp(value.regExp[0], value.regExp[1]) : value,
  );
}
