const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { BIN, Project } = require("../support/project");

const FAULTING = `function f(z) {\n  "use robust";\n  return [1].indexof(1) + 1 / z;\n}\nconsole.log(f(0), f(0));\n`;
const projectEnding = (ending) => new Project({ "app.js": FAULTING + ending, "notes.txt": "" });

test("it passes on arguments and the exit status, and ends with a table of faults", () => {
  const project = projectEnding("console.log(process.argv.slice(2)); process.exit(7);");
  expect(project.cli("run", "app.js", "--observe", "a b")).toMatchObject({
    status: 7,
    stdout: "0 0\n[ '--observe', 'a b' ]\n",
    stderr: `
to-robust: 2 faults
Place        Fault           Outcome   Count  Detail
app.js:3:10  missing-method  repaired  2      indexof -> indexOf
app.js:3:27  zero-division   repaired  2
`,
  });
});

test("--observe lets plain JavaScript run", () => {
  const { status, stderr } = projectEnding("").cli("run", "--observe", "app.js");
  expect(status).toBe(1);
  expect(stderr).toMatch(/TypeError: Array.indexof is not a function[^]*missing-method +observed/);
});

test.each([
  ["ends", "", { status: 0 }],
  ["throws", "throw new Error();", { status: 1 }],
  ["is killed", 'process.kill(process.pid, "SIGKILL");', { signal: "SIGKILL" }],
])("repairs are written when the script %s", (_, ending, result) => {
  const project = projectEnding(ending);
  expect(project.cli("run", "--repairs", "out/repairs.json", "app.js")).toMatchObject(result);
  expect(JSON.parse(project.read("out/repairs.json"))).toMatchObject([
    { method: "indexof" },
    { kind: "zero-division" },
  ]);
});

test.each([
  ["dies of it", "", [null, "SIGTERM"]],
  ["handles it", 'process.on("SIGTERM", () => process.exit(5));', [5, null]],
])("a signal reaches a script that %s", async (_, handler, ending) => {
  const project = new Project({ "app.js": `${handler} console.log("up"); setTimeout(() => {}, 60_000);` });
  const child = spawn(process.execPath, [BIN, "run", "app.js"], { cwd: project.folder });
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual(ending);
});

test.each([
  [["--help"], 0, "stdout", /Usage: to-robust/],
  [["--version"], 0, "stdout", /^\d+\.\d+\.\d+\n$/],
  [[], 2, "stderr", /Usage: to-robust/],
  [["mend"], 2, "stderr", /unknown command 'mend'/],
  [["run"], 2, "stderr", /missing required argument 'script'/],
  [["run", "--fast", "app.js"], 2, "stderr", /unknown option '--fast'/],
  [["run", "--repairs", "app.js", "app.js"], 2, "stderr", /needs the name of a JSON file/],
  [["run", "absent.js"], 1, "stderr", /cannot run absent.js: no such file/],
  [["run", "app"], 0, "stdout", /^0 0/],
  [["run", "notes.txt"], 1, "stderr", /only these can be compiled: .js .mjs/],
  [["fix"], 2, "stderr", /missing required argument 'file'/],
])("to-robust %j exits with %i", (args, status, stream, message) => {
  expect(projectEnding("").cli(...args)).toMatchObject({ status, [stream]: expect.stringMatching(message) });
});
