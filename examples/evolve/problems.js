const fs = require("node:fs");
const { seededRandom } = require("./random");

const PROBLEMS = {
  "koza-1": (x) => x ** 4 + x ** 3 + x ** 2 + x,
  "koza-3": (x) => x ** 6 - 2 * x ** 4 + x ** 2,
};

/** Twenty points with x in [-1, 1]. */
function makePoints(problem, seed) {
  const random = seededRandom("points", seed);
  return Array.from({ length: 20 }, () => random() * 2 - 1).map((x) => [x, PROBLEMS[problem](x)]);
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
