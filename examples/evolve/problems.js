const fs = require("node:fs");
const { seededRandom } = require("./random");

const ARITHMETIC = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };
// None is protected: they give NaN for a negative number, or overflow.
const WITH_PARTIAL = {
  ...ARITHMETIC,
  log: (a) => Math.log(a),
  sqrt: (a) => Math.sqrt(a),
  exp: (a) => Math.exp(a),
};

/** A problem that `comparesWide` runs each soft mode both with and without `wide`, unless a flag chooses. */
const PROBLEMS = {
  "koza-1": { target: (x) => x ** 4 + x ** 3 + x ** 2 + x, least: -1, ops: ARITHMETIC },
  "koza-3": { target: (x) => x ** 6 - 2 * x ** 4 + x ** 2, least: -1, ops: ARITHMETIC },
  "nguyen-7": {
    target: (x) => Math.log(x + 1) + Math.log(x ** 2 + 1),
    least: 0,
    ops: WITH_PARTIAL,
    comparesWide: true,
  },
};

/** Twenty points with x between the problem's `least` and 2 more. */
function makePoints(problem, seed) {
  const { target, least } = PROBLEMS[problem];
  const random = seededRandom("points", seed);
  return Array.from({ length: 20 }, () => random() * 2 + least).map((x) => [x, target(x)]);
}

/** Reads `{ "koza-1": [[x, y], …], … }`, in UTF-8 or in the UTF-16 that Windows shells write. */
function readPoints(problem, file) {
  const bytes = fs.readFileSync(file);
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  const points = JSON.parse(new TextDecoder(encoding).decode(bytes))?.[problem];
  if (!Array.isArray(points) || points.length === 0)
    throw new Error(`it has no list of points under "${problem}"`);
  const bad = points.findIndex(
    (point) => !Array.isArray(point) || point.length !== 2 || !point.every(Number.isFinite),
  );
  if (bad >= 0) throw new Error(`point ${bad + 1} of "${problem}" is not a pair of numbers`);
  return points;
}

module.exports = { makePoints, PROBLEMS, readPoints };
