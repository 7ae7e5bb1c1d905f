// The time of compiled code that meets no fault, against the same code with no plugin.
const fs = require("node:fs");
const { compileToFile, geometricMean, printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");
const { workloads } = require("./workloads");

const VARIANTS = [
  { label: "plain", mode: "plain" },
  { label: "local", mode: "local", mean: 1.15, worst: 1.6 },
  { label: "ready", mode: "ready", mean: 1.15, worst: 1.6 },
  { label: "global", mode: "global", mean: 1.25, worst: 1.6 },
  { label: "local+wide", mode: "local+wide", mean: 1.25 },
  { label: "global+wide", mode: "global+wide", mean: 1.35 },
  { label: "local+ctx", mode: "local", hasContext: true },
  { label: "global+ctx", mode: "global", hasContext: true },
];

function prepare(name, file, pastFiles, hasContext) {
  const robust = require("to-robust");
  robust.configure({ warn: false });
  for (const past of pastFiles) require(past).meetFaults();
  if (hasContext) robust.context({ add: (a, b) => a + b });
  // Should a library meet a fault, it still has to do the same work in every variant.
  robust.configure({ observe: true });
  return workloads.find((workload) => workload.name === name).prepare(require(file));
}

async function report(only) {
  const past = fs.readFileSync(require.resolve("./past-faults"), "utf8");
  const pastFiles = ["local", "global"].map((mode) => compileToFile("past-faults", past, mode));
  const compared = VARIANTS.slice(1);
  printRow(
    "Time against plain code",
    compared.map(({ label }) => label),
  );
  const chosen = workloads.filter(({ name }) => only.length === 0 || only.includes(name));
  const rows = [];
  for (const { name, file } of chosen) {
    const source = fs.readFileSync(file, "utf8");
    const tasks = VARIANTS.map(({ mode, hasContext }) => {
      return [__filename, "prepare", name, compileToFile(name, source, mode), pastFiles, hasContext];
    });
    rows.push(await ratiosToFirst(tasks));
    printRow(name, rows.at(-1));
  }
  const columns = compared.map((_, index) => rows.map((row) => row[index]));
  const means = columns.map(geometricMean);
  printRow("geometric mean", means);
  compared.forEach(({ label, mode, mean, worst, hasContext }, index) => {
    if (hasContext) {
      const without = means[compared.findIndex((variant) => variant.label === mode)];
      printTarget(`${mode}, with a context against without`, means[index] / without, { atMost: 1.05 });
    } else {
      printTarget(`${label}, mean`, means[index], { atMost: mean });
      if (worst) printTarget(`${label}, worst`, Math.max(...columns[index]), { atMost: worst });
    }
  });
}

module.exports = { prepare, report };
