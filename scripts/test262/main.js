// npm run test262 -- DIR [--wide] [--mode=MODE]… [PATH…]
// Runs test/language of a tc39/test262 checkout, or the paths given beneath it, compiled in each mode or in those given.
const { fork } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { text } = require("node:stream/consumers");
const { parseArgs } = require("node:util");
const { MODES } = require("./trial");

const LEAST_SHARE = 0.999;
// Each test leaves realms and modules behind, so no process takes many.
const BATCH_SIZE = 500;

const { values, positionals } = readArguments();
const flags = values.wide ? ["--wide"] : [];
const modes = values.mode ?? MODES;

function readArguments() {
  const options = { wide: { type: "boolean" }, mode: { type: "string", multiple: true } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail(error.message);
  }
}

function listTests(language, parts) {
  return (parts.length > 0 ? parts : ["."])
    .flatMap((part) => {
      const start = path.join(language, part);
      if (!fs.existsSync(start)) fail(`${start} does not exist`);
      if (fs.statSync(start).isFile()) return [start];
      return fs.readdirSync(start, { recursive: true }).map((name) => path.join(start, name));
    })
    .filter((file) => file.endsWith(".js") && !file.includes("_FIXTURE"))
    .sort();
}

/** Resolves to the results of the tests that were started: all of them, unless one crashed the engine. */
async function runBatch(checkout, files) {
  const execArgv = ["--experimental-vm-modules", "--no-warnings"];
  const child = fork(require.resolve("./worker"), flags, {
    execArgv,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const results = new Map();
  child.on("message", (result) => results.set(result.file, result));
  child.send({ checkout, files, modes });
  const [errors] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (results.size === 0) throw new Error(`a worker failed to start:\n${errors}`);
  return [...results.values()];
}

async function runAll(checkout, files) {
  const results = [];
  const waiting = [...files];
  const work = async () => {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, BATCH_SIZE);
      const done = await runBatch(checkout, batch);
      results.push(...done);
      waiting.unshift(...batch.slice(done.length));
      if (process.stderr.isTTY) process.stderr.write(`${results.length} of ${files.length}\r`);
    }
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  return results.sort((a, b) => a.file.localeCompare(b.file));
}

function report(language, results) {
  const counted = results.filter(({ failures }) => failures);
  for (const { file, failures } of counted.filter(({ failures }) => Object.keys(failures).length > 0)) {
    const [reason] = Object.values(failures);
    console.log(`${path.relative(language, file)} (${Object.keys(failures).join(", ")}): ${reason}`);
  }
  console.log(`${counted.length} of ${results.length} tests pass through Babel alone. Of those:`);
  for (const mode of modes) {
    const passed = counted.filter(({ failures }) => failures[mode] === undefined).length;
    const share = passed / counted.length;
    console.log(`  ${mode.padEnd(6)} ${passed} pass (${(share * 100).toFixed(3)}%)`);
    if (!(share >= LEAST_SHARE)) process.exitCode = 1;
  }
  if (modes.includes("render")) {
    const moved = counted.filter(({ isInFunction }) => isInFunction).length;
    console.log(
      `"render" is view mode beneath a render, with ${moved} of the tests as the body of a function.`,
    );
  }
}

function fail(message) {
  console.error(
    `test262: ${message}\nUsage: npm run test262 -- DIR [--wide] [--mode=MODE]… [PATH…], where DIR is a checkout of test262`,
  );
  process.exit(2);
}

const [folder, ...parts] = positionals;
if (!modes.every((mode) => MODES.includes(mode))) fail(`the modes are ${MODES.join(", ")}`);
if (!folder) fail("no folder was given");
const checkout = path.resolve(process.env.INIT_CWD ?? ".", folder);
const language = path.join(checkout, "test/language");
if (!fs.existsSync(path.join(checkout, "harness"))) fail(`${checkout} has no harness folder`);
runAll(checkout, listTests(language, parts)).then((results) => report(language, results));
