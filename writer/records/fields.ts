// Tests of the fields of a record, which may have come from anywhere.
import { isObject } from "../../runtime/tooling/options.js";
import { Refusal } from "../refusal.js";

export type Test = (value: unknown) => boolean;
export type Tests = Readonly<Record<string, Test>>;
export type Fields = Readonly<Record<string, unknown>>;

export const isString: Test = (value) => typeof value === "string";
export const isPresent: Test = (value) => value !== undefined;

export const oneOf =
  (...choices: unknown[]): Test =>
  (value) =>
    choices.includes(value);

export const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);

export const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.every(test);

export const shaped =
  (tests: Tests): Test =>
  (value) =>
    isObject(value) && firstBadField(value as Fields, tests) === undefined;

export function checkFields(record: Fields, tests: Tests): void {
  const field = firstBadField(record, tests);
  if (field) throw new Refusal(`its "${field}" is missing or malformed`);
}

function firstBadField(record: Fields, tests: Tests): string | undefined {
  for (const name in tests) if (!tests[name](record[name])) return name;
  return undefined;
}
