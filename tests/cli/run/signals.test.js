const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createInterface } = require("node:readline");
const { BIN, Project } = require("../../support/project");

/** Starts `run` as the leader of a new group, and waits until the script is up. */
async function start(source) {
  const project = new Project({ "app.js": `${source}; console.log("up"); setTimeout(() => {}, 60_000);` });
  const child = spawn(process.execPath, [BIN, "run", "app.js"], { cwd: project.folder, detached: true });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  await lines.next();
  return { child, nextLine: async () => (await lines.next()).value };
}

test.each([
  ["dies of it", "", [null, "SIGTERM"]],
  ["handles it", 'process.on("SIGTERM", () => process.exit(5))', [5, null]],
])("a signal reaches a script that %s", async (_, handler, ending) => {
  const { child } = await start(handler);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual(ending);
});

test("each signal arrives once, whether it is sent to `run` or to the group", async () => {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1"];
  const { child, nextLine } = await start(
    `for (const name of ${JSON.stringify([...signals, "SIGUSR2"])}) process.on(name, () => console.log(name))`,
  );
  try {
    for (const signal of signals) {
      for (const target of [-child.pid, child.pid]) {
        process.kill(target, signal);
        expect(await nextLine()).toBe(signal);
        // A second copy would arrive ahead of this one.
        child.kill("SIGUSR2");
        expect(await nextLine()).toBe("SIGUSR2");
      }
    }
  } finally {
    process.kill(-child.pid, "SIGKILL");
  }
});

test("killing `run` outright ends the script", async () => {
  const { child, nextLine } = await start('process.on("exit", () => console.log("ran on"))');
  child.kill("SIGKILL");
  expect(await nextLine()).toBeUndefined();
});
