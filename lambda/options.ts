import { isValidIdentifier } from "@babel/types";
import { ENGINE_RULES } from "../runtime/tooling/host.js";
import { checkOptions, COUNT, FLAG, isObject } from "../runtime/tooling/options.js";
import type { Settings } from "../runtime/tooling/host.js";
import type { Rule } from "../runtime/tooling/options.js";

export interface LambdaOptions extends Partial<Pick<Settings, "strategies" | "maxAttempts" | "saveRepairs">> {
  /** `"global"`, the default, saves repairs and may run the body again. */
  mode?: "global" | "local";
  /** Also repairs missing values, and results that are not finite. */
  wide?: boolean;
  /** Named objects that are contexts during the lambda's calls. */
  contexts?: Record<string, object>;
  /** Other named values. */
  scope?: Record<string, unknown>;
  /** The loop iterations that one call may make. Default 10,000,000. */
  maxSteps?: number;
}

const LONGEST_BODY = 1_000_000;

const isRecord = (value: unknown): value is object => isObject(value) && !Array.isArray(value);

const RULES: Record<string, Rule> = {
  mode: [(value) => value === "global" || value === "local", '"global" or "local"'],
  contexts: [
    (value) => isRecord(value) && Object.values(value).every(isObject),
    "named objects, such as { ops }",
  ],
  scope: [isRecord, "named values, such as { scale: 2 }"],
  maxSteps: COUNT,
  wide: FLAG,
  ...ENGINE_RULES,
};

export function checkArguments(parameters: unknown, body: unknown, options: LambdaOptions): void {
  if (!Array.isArray(parameters)) throw new TypeError("lambda: the parameters must be an array of names");
  if (typeof body !== "string") throw new TypeError("lambda: the body must be a string");
  if (body.length > LONGEST_BODY) {
    throw new RangeError(`lambda: the body has ${body.length} characters, and may have ${LONGEST_BODY}`);
  }
  checkOptions("lambda", options, RULES);
}

/** Names are written into code, so each must be an identifier and nothing more. */
export function checkNames(names: readonly unknown[]): void {
  names.forEach((name, index) => {
    if (typeof name !== "string" || !isValidIdentifier(name)) {
      throw new SyntaxError(
        `lambda: ${typeof name === "string" ? JSON.stringify(name) : `a ${typeof name}`} is not an identifier`,
      );
    }
    if (names.indexOf(name) < index) throw new SyntaxError(`lambda: the name ${name} is given twice`);
  });
}
