// What became of each rendering, and how such outcomes are counted.
const vm = require("node:vm");
const { probe } = require("to-robust/testing");

const PATIENCE_MS = 5000;

/** Packages complain on the console about some inputs. */
function quietly(work) {
  const { error, warn } = console;
  console.error = console.warn = () => {};
  try {
    return work();
  } finally {
    Object.assign(console, { error, warn });
  }
}

const caller = vm.createContext();

/** Throws if the rendering hangs. */
function textOf(render) {
  caller.render = () => String(render());
  return quietly(() => vm.runInContext("render()", caller, { timeout: PATIENCE_MS, displayErrors: false }));
}

/** The intact sample's outcome, then each damaged one's. The `text` is the output, or else the error. */
async function outcomesOf({ render, sample }, load) {
  const texts = [];
  const block = (data) => {
    const index = texts.push(undefined) - 1;
    return (texts[index] = textOf(() => render(load, data)));
  };
  const { intact, cases } = await probe(sample, block, { elements: Infinity });
  return [intact, ...cases].map(({ path, damage, outcome, error }, index) => ({
    path,
    damage,
    ending: outcome === "crashed" ? endingOf(error) : "rendered",
    text: texts[index] ?? String(error),
  }));
}

function endingOf(error) {
  if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "hung";
  // The engine throws no bare Error, so that is a package's own check of its input.
  return error.name === "Error" ? "refused" : "crashed";
}

const shows = ({ ending, text }, words) => ending === "rendered" && words.test(text);
const showsNaN = (outcome) => shows(outcome, /NaN|Infinity/);
const showsNothing = (outcome) => shows(outcome, /undefined|null/);
const failed = ({ ending }) => ending === "crashed" || ending === "hung";

/** Each count's test of an outcome, beside the plain code's for the same input. */
const COUNTS = {
  crashed: ({ ending }) => ending === "crashed",
  hung: ({ ending }) => ending === "hung",
  refused: ({ ending }) => ending === "refused",
  NaN: showsNaN,
  changed: (outcome, plain) => !failed(plain) && !showsNaN(plain) && outcome.text !== plain.text,
  undefined: (outcome, plain) => failed(plain) && showsNothing(outcome),
};

const isClean = (outcome) => outcome.ending === "rendered" && !showsNaN(outcome) && !showsNothing(outcome);

module.exports = { COUNTS, isClean, outcomesOf };
