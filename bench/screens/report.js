// Real packages that render data, each given its input with one field damaged at a time.
// With CASES=1, lists each input that counts against wide code.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { configure } = require("to-robust");
const { printRow } = require("../support");
const { compileCopy, install, loaderIn } = require("./install");
const { COUNTS, isClean, outcomesOf } = require("./outcomes");
const renderers = require("./renderers");

const COMPILED = { robust: { all: "global" }, wide: { all: "global", wide: true } };
const VARIANTS = ["plain", ...Object.keys(COMPILED)];

/** For each damaged input, its outcome in each variant. */
async function trialsOf(renderer, folder) {
  const { name } = renderer;
  const outcomes = {};
  for (const variant of VARIANTS)
    outcomes[variant] = await outcomesOf(renderer, loaderIn(path.join(folder, variant)));
  const [whole, ...trials] = outcomes.plain.map(({ path, damage }, index) => ({
    name,
    path,
    damage,
    ...Object.fromEntries(VARIANTS.map((variant) => [variant, outcomes[variant][index]])),
  }));
  const wrong = VARIANTS.find(
    (variant) => !isClean(whole[variant]) || whole[variant].text !== whole.plain.text,
  );
  if (wrong) throw new Error(`bench: ${name}, ${wrong}, gets its whole input wrong: ${whole[wrong].text}`);
  return trials;
}

async function runTrials() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "to-robust-bench-"));
  try {
    const plain = path.join(folder, "plain");
    install(plain);
    for (const [variant, options] of Object.entries(COMPILED))
      compileCopy(plain, path.join(folder, variant), renderers, options);
    const trials = [];
    for (const renderer of renderers) trials.push(...(await trialsOf(renderer, folder)));
    return trials;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const counted = (trials, variant, count) =>
  trials.filter((trial) => COUNTS[count](trial[variant], trial.plain));

function printCounts(heading, trials) {
  const counts = Object.keys(COUNTS);
  printRow(`${heading}, ${trials.length}`, counts);
  for (const variant of VARIANTS)
    printRow(
      `  ${variant}`,
      counts.map((count) => `${counted(trials, variant, count).length}`),
    );
}

function printCases(trials) {
  for (const count of Object.keys(COUNTS)) {
    for (const { name, path, damage, plain, wide } of counted(trials, "wide", count)) {
      console.log(`${count}: ${name}, ${path} ${damage}`);
      console.log(`  plain ${JSON.stringify(plain.text)}\n  wide  ${JSON.stringify(wide.text)}`);
    }
  }
}

async function report() {
  configure({ warn: false });
  const trials = await runTrials();
  for (const { name } of renderers)
    printCounts(
      name,
      trials.filter((trial) => trial.name === name),
    );
  printCounts(
    "Deleted, null or empty",
    trials.filter(({ damage }) => damage !== "type"),
  );
  printCounts(
    "Of another type",
    trials.filter(({ damage }) => damage === "type"),
  );
  if (process.env.CASES) printCases(trials);
}

module.exports = { report };
