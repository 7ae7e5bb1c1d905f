const fs = require("node:fs");
const path = require("node:path");
const { drawChart } = require("./chart");
const { fitnessOf, MODES, repairedSource } = require("./fitness");
const { readOptions } = require("./options");
const { makePoints, readPoints } = require("./problems");
const { seededRandom } = require("./random");
const { search } = require("./search");

function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function showProgress(line) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

function evolve(mode, points, { runs, seed }) {
  const results = Array.from({ length: runs }, (_, run) => {
    showProgress(`${mode}: run ${run + 1} of ${runs}`);
    return search((program) => fitnessOf(program, mode, points), seededRandom("run", seed, run));
  });
  showProgress("");
  const curve = results[0].history.map(([evaluations], generation) => [
    evaluations,
    median(results.map(({ history }) => history[generation][1])),
  ]);
  const best = results.map((result) => result.best).reduce((a, b) => (b.fitness < a.fitness ? b : a));
  const bestSource = repairedSource(best.program, mode, points);
  return { mode, curve, summary: { median: curve.at(-1)[1], best: best.fitness, bestSource } };
}

function usingFile(flag, name, use) {
  try {
    // npm starts scripts in the project's folder, and says where it was called.
    return use(path.resolve(process.env.INIT_CWD ?? ".", name));
  } catch (error) {
    console.error(`error: ${flag} ${name}: ${error.message}`);
    process.exit(1);
  }
}

const options = readOptions();
const { problem, samples, chart, json, runs, seed } = options;
const points =
  samples === undefined
    ? makePoints(problem, seed)
    : usingFile("--samples", samples, (file) => readPoints(problem, file));
const title = `${problem}: best fitness, median of ${runs} run${runs === 1 ? "" : "s"}`;

if (!json) console.log(`${title}, seed ${seed}. Lower is better.`);
const results = (options.mode ? [options.mode] : MODES).map((mode) => {
  const result = evolve(mode, points, options);
  const { median, best, bestSource } = result.summary;
  if (!json)
    console.log(`\n${mode}: median ${median.toPrecision(3)}, best ${best.toPrecision(3)}\n  ${bestSource}`);
  return result;
});
if (json) {
  const byMode = Object.fromEntries(results.map(({ mode, summary }) => [mode, summary]));
  console.log(JSON.stringify(options.mode ? byMode[options.mode] : byMode));
}
usingFile("--chart", chart, (file) => fs.writeFileSync(file, drawChart(title, results)));
if (!json) console.log(`\nWrote ${chart}`);
