// Real packages that render data, each given its input with one field damaged at a time.
// With CASES=1, lists each input that counts against wide code.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { configure } = require("to-robust");
const { printRow } = require("../support");
const { damagedCopies } = require("./damage");
const { compileCopy, install, loaderIn } = require("./install");
const { COUNTS, isClean, outcomeOf } = require("./outcomes");
const renderers = require("./renderers");

const COMPILED = { robust: { all: "global" }, wide: { all: "global", wide: true } };
const VARIANTS = ["plain", ...Object.keys(COMPILED)];

/** For each damaged input, its outcome in each variant. */
function trialsOf(renderer, folder) {
  const { name, sample } = renderer;
  const outcomesOf = (data) =>
    Object.fromEntries(
      VARIANTS.map((variant) => [variant, outcomeOf(renderer, loaderIn(path.join(folder, variant)), data)]),
    );
  const whole = outcomesOf(sample);
  const wrong = VARIANTS.find(
    (variant) => !isClean(whole[variant]) || whole[variant].text !== whole.plain.text,
  );
  if (wrong) throw new Error(`bench: ${name}, ${wrong}, gets its whole input wrong: ${whole[wrong].text}`);
  return [...damagedCopies(sample)].map(({ label, data }) => ({ name, label, ...outcomesOf(data) }));
}

function runTrials() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "to-robust-bench-"));
  try {
    const plain = path.join(folder, "plain");
    install(plain);
    for (const [variant, options] of Object.entries(COMPILED))
      compileCopy(plain, path.join(folder, variant), renderers, options);
    return renderers.flatMap((renderer) => trialsOf(renderer, folder));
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
    for (const { name, label, plain, wide } of counted(trials, "wide", count)) {
      console.log(`${count}: ${name}, ${label}`);
      console.log(`  plain ${JSON.stringify(plain.text)}\n  wide  ${JSON.stringify(wide.text)}`);
    }
  }
}

function report() {
  configure({ warn: false });
  const trials = runTrials();
  for (const { name } of renderers)
    printCounts(
      name,
      trials.filter((trial) => trial.name === name),
    );
  printCounts("All damaged inputs", trials);
  if (process.env.CASES) printCases(trials);
}

module.exports = { report };
