// What became of one rendering, and how such outcomes are counted.
const vm = require("node:vm");
const { reset } = require("to-robust");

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

/** The `text` is the output, or else the error. */
function outcomeOf({ render }, load, data) {
  // No input may gain from the fixes that another has saved.
  reset();
  caller.render = () => String(render(load, structuredClone(data)));
  try {
    const text = quietly(() =>
      vm.runInContext("render()", caller, { timeout: PATIENCE_MS, displayErrors: false }),
    );
    return { ending: "rendered", text };
  } catch (error) {
    if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return { ending: "hung", text: "hung" };
    // The engine throws no bare Error, so that is a package's own check of its input.
    return { ending: error.name === "Error" ? "refused" : "crashed", text: String(error) };
  }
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

module.exports = { COUNTS, isClean, outcomeOf };
