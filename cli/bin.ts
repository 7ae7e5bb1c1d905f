#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { allModes } from "../plugin/setup.js";
import { causeOf, EXIT, Failure, printError } from "./output.js";
import type { RunOptions } from "./run.js";
import { partNodeFlags } from "./run/node-flags.js";

const program = new Command("to-robust")
  .description('Runs code marked "use robust", and writes its repairs back into the source.')
  .version(module.require("to-robust/package.json").version)
  .enablePositionalOptions()
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();

const runCommand = program
  .command("run")
  .description("run a JavaScript or TypeScript file, then list its faults on standard error")
  .option("--observe", "record faults, but let plain JavaScript run")
  .addOption(new Option("--all <mode>", "compile unmarked code too, in this mode").choices(allModes()))
  .option("--wide", "also repair missing values and results that are not finite")
  .option("--repairs <file>", "write the saved repairs to this file, as JSON")
  .argument("<script>", "the file to run")
  .argument("[args...]", "passed on to the script")
  .passThroughOptions()
  .addHelpText("after", "\nNode's own flags, such as --inspect, may stand before the script too.")
  .action(async (script: string, args: string[], options: Omit<RunOptions, "nodeFlags">) => {
    const { run } = await import("./run.js");
    await run(script, args, { ...options, nodeFlags });
  });

program
  .command("fix")
  .description(
    "print repairs, or the faults in a log, as a unified diff of the project in the current folder",
  )
  .option("--write", "change the source files too")
  .argument(
    "[file...]",
    "repairs files, logs of fault records, or exports of Sentry events; - or none for standard input",
  )
  .action(async (files: string[], options: { write?: boolean }) => {
    const { fix } = await import("./fix.js");
    await fix(files, options);
  });

// A reader such as `head` may stop early, and `--write` should finish all the same.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  printError(`cannot write to standard output: ${causeOf(error)}`);
  process.exitCode = EXIT.failed;
});
// With nowhere to report it, the exit status should still be the script's.
process.stderr.on("error", () => {});

const [command, ...commandArgs] = process.argv.slice(2);
const { nodeFlags, rest } =
  command === "run" ? partNodeFlags(commandArgs, runCommand.options) : { nodeFlags: [], rest: commandArgs };

program
  .parseAsync(command === undefined ? [] : [command, ...rest], { from: "user" })
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) process.exitCode = EXIT.usage;
      return;
    }
    if (!(error instanceof Failure)) throw error;
    printError(error.message);
    process.exitCode = error.status;
  });
