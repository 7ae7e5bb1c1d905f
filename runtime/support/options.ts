/** A test of an option's value, and the words for what it accepts. */
export type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];

export const isObject = (value: unknown): value is object => Object(value) === value;

export const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export const COUNT: Rule = [isCount, "a whole number, 0 or more"];
export const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];

/** Throws an error that names the first unknown key or bad value. An `undefined` value counts as absent. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`${caller}: the options must be an object`);
  }
  const known = Object.keys(rules);
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) {
      throw new TypeError(`${caller}: unknown option "${key}"; the options are ${known.join(", ")}`);
    }
    const [accepts, wanted] = rules[key];
    if (value !== undefined && !accepts(value)) {
      const shown = typeof value === "string" ? `"${value}"` : isObject(value) ? "" : String(value);
      throw new TypeError(`${caller}: "${key}" must be ${wanted}${shown && `, not ${shown}`}`);
    }
  }
}

/** The value of the only option that `caller` takes. */
export function soleOption(
  caller: string,
  options: Record<string, unknown>,
  name: string,
  fallback?: unknown,
): unknown {
  checkOptions(caller, options, { [name]: [() => true, "any value"] });
  return options[name] === undefined ? fallback : options[name];
}
