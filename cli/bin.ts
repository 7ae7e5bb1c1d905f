#!/usr/bin/env node
import { Command } from "commander";
import { EXIT, Failure, printError } from "./output.js";
import type { RunOptions } from "./run.js";

const program = new Command("to-robust")
  .description('Runs code marked "use robust", and writes its repairs back into the source.')
  .version(module.require("to-robust/package.json").version)
  .enablePositionalOptions()
  .showHelpAfterError("(add --help for usage)")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.usage));

program
  .command("run")
  .description("run a JavaScript or TypeScript file, then list its faults on standard error")
  .option("--observe", "record faults, but let plain JavaScript run")
  .option("--repairs <file>", "write the saved repairs to this file, as JSON")
  .argument("<script>", "the file to run")
  .argument("[args...]", "passed on to the script")
  .passThroughOptions()
  .action(async (script: string, args: string[], options: RunOptions) => {
    const { run } = await import("./run.js");
    await run(script, args, options);
  });

program
  .command("fix")
  .description("print repairs as a unified diff of the project in the current folder")
  .option("--write", "change the source files too")
  .argument("<file...>", "repairs files, from `run --repairs` or from repairs()")
  .action(async (files: string[], options: { write?: boolean }) => {
    const { fix } = await import("./fix.js");
    fix(files, options);
  });

// A reader such as `head` may stop early, and `--write` should finish all the same.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof Failure)) throw error;
  printError(error.message);
  process.exitCode = error.status;
});
