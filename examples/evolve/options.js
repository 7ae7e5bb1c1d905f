const { Command, InvalidArgumentError, Option } = require("commander");
const { MODES } = require("./fitness");
const { PROBLEMS } = require("./problems");

const wholeNumber = (least) => (text) => {
  if (!/^\d+$/.test(text) || Number(text) < least) {
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  }
  return Number(text);
};

/** Exits with status 2 on a bad flag. */
function readOptions() {
  return new Command("npm run evolve --")
    .description("Symbolic regression by grammatical evolution, with and without soft semantics.")
    .addOption(
      new Option("--problem <name>", "the function to find").choices(Object.keys(PROBLEMS)).default("koza-1"),
    )
    .addOption(new Option("--mode <mode>", "one mode, in place of all three").choices(MODES))
    .option("--wide", "also repair results that are not finite")
    .option("--no-wide", "leave them alone")
    .option("--runs <n>", "runs for each mode", wholeNumber(1), 3)
    .option("--seed <n>", "the same seed gives the same result", wholeNumber(0), 1)
    .option("--samples <file>", 'points to fit, as JSON: { "koza-1": [[x, y], …] }')
    .option("--chart <file>", "where to write the SVG", "evolution.svg")
    .option("--json", "print only JSON")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse()
    .opts();
}

module.exports = { readOptions };
