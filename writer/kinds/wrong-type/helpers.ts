// Each gives `undefined` for data that cannot serve. Its type does not say so, to leave the types around it as they were.
import type { Helper } from "../../text/helpers.js";

export const NUMBER_OR_MISSING: Helper = {
  name: "numberOrMissing",
  versions: [
    String.raw`function $name(value«: unknown»)«: number» {
  const isSpelt = typeof value === "string" && /\d/.test(value) && Number.isFinite(Number(value));
  return isSpelt || typeof value === "number" ? Number(value) : «(»undefined« as never)»;
}`,
  ],
};

export const DATE_OR_MISSING: Helper = {
  name: "dateOrMissing",
  versions: [
    String.raw`function $name(value«: unknown»)«: Date» {
  if (value instanceof Date) return value;
  // Engines also read a date in text such as Room 12, so this asks for a year.
  const isSpelt = typeof value === "string" ? /^\d{4}([-/]|$)|\d[^\d.]+\d{4}/.test(value) : typeof value === "number";
  const date = new Date(isSpelt ? «(»value« as string)» : NaN);
  return Number.isNaN(date.getTime()) ? «(»undefined« as never)» : date;
}`,
  ],
};

export const WITH_METHOD: Helper = {
  name: "withMethod",
  versions: [
    `function $name«<T>»(value«: T», method«: PropertyKey»)«: T» {
  return method in Object(value) ? value : «(»undefined« as never)»;
}`,
  ],
};
