const fs = require("node:fs");
const path = require("node:path");
const { drawChart } = require("./chart");
const { fitnessOf, repairedSource, variantsOf } = require("./fitness");
const { readOptions } = require("./options");
const { makePoints, PROBLEMS, readPoints } = require("./problems");
const { seededRandom } = require("./random");
const { search } = require("./search");

function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function showProgress(line) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

/** In milliseconds. Unlike the clock, it leaves out what other programs take. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const perSecond = (count, ms) => ((count / ms) * 1000).toLocaleString("en", { maximumSignificantDigits: 3 });

function evolve(variant, points, { runs, seed }) {
  const { name } = variant;
  const programs = { count: 0, time: 0 };
  function timedFitness(program) {
    const before = processorTime();
    const fitness = fitnessOf(program, variant, points);
    programs.time += processorTime() - before;
    programs.count++;
    return fitness;
  }

  const start = processorTime();
  const results = Array.from({ length: runs }, (_, run) => {
    showProgress(`${name}: run ${run + 1} of ${runs}`);
    return search(timedFitness, seededRandom("run", seed, run));
  });
  const time = processorTime() - start;
  showProgress("");
  const curve = results[0].history.map(([evaluations], generation) => [
    evaluations,
    median(results.map(({ history }) => history[generation][1])),
  ]);
  const best = results.map((result) => result.best).reduce((a, b) => (b.fitness < a.fitness ? b : a));
  const bestSource = repairedSource(best.program, variant, points);
  const [evaluations, lastMedian] = curve.at(-1);
  const speed =
    `${perSecond(evaluations * runs, time)} evaluations a second; ` +
    `making and running a new program, ${perSecond(programs.count, programs.time)} a second`;
  return { name, curve, speed, summary: { median: lastMedian, best: best.fitness, bestSource } };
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
const results = variantsOf(PROBLEMS[problem], options).map((variant) => {
  const result = evolve(variant, points, options);
  const { median, best, bestSource } = result.summary;
  const heading = `${variant.name}: median ${median.toPrecision(3)}, best ${best.toPrecision(3)}`;
  if (!json) console.log(`\n${heading}\n  ${bestSource}\n  ${result.speed}`);
  return result;
});
if (json) {
  const byName = Object.fromEntries(results.map(({ name, summary }) => [name, summary]));
  console.log(JSON.stringify(results.length === 1 ? results[0].summary : byName));
}
usingFile("--chart", chart, (file) => fs.writeFileSync(file, drawChart(title, results)));
if (!json) console.log(`\nWrote ${chart}`);
