const fs = require("node:fs");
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
Place        Fault           Outcome   Count  Detail              Function
app.js:3:10  missing-method  repaired  2      indexof -> indexOf  f
app.js:3:27  zero-division   repaired  2      operator /          f
`,
  });
});

test("the table shows a name from data as text, and cuts a long one", () => {
  const project = new Project({
    "app.js": `function call(name) { "use robust local"; return [][name](); }
      try { call("\\x1b[2J\\u202e" + "x".repeat(5000)); } catch {}`,
  });
  expect(project.cli("run", "app.js").stderr).toMatch(/ \\u001b\[2J\\u202ex{75}… +call\n$/);
});

test.each([
  ["app.js", '// "use robust"', /^to-robust: no marked code was compiled\. .*\n$/],
  ["app.mts", 'export function f() { "use no robust"; }', /^to-robust: no marked code was compiled\. .*\n$/],
  ["app.js", '"use robust";', /^to-robust: no faults\n$/],
  ["app.mjs", 'export function f() { "use robust"; }', /^to-robust: no faults\n$/],
])("it says whether %s with %j had marked code", (name, source, remark) => {
  expect(new Project({ [name]: source }).cli("run", name)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(remark),
  });
});

test("under --all view, the table says what was wrong with each value", () => {
  const project = new Project({
    "app.js": `const priceOf = (row) => row.price.toFixed(2);
      function line(row) {
        "use robust view";
        const text = \`\${priceOf(row)} \${row.note} \${row.total.toFixed(1)} \${new Date(row.day).toISOString()}\`;
        for (const tag of row.tags) console.log(tag);
        return text;
      }
      console.log(line({ price: "1.5", tags: 3, note: null, total: NaN }));`,
  });
  const { stdout, stderr } = project.cli("run", "--all", "view", "app.js");
  expect(stdout).toBe("1.50 – – –\n");
  const rows = stderr
    .trim()
    .split("\n")
    .slice(2)
    .map((row) => row.split(/ {2,}/));
  expect(rows.map(([, kind, , , detail]) => `${kind}: ${detail}`)).toEqual([
    "wrong-type: toFixed() on string",
    "bad-text: null shown as text",
    "bad-text: bad number given to toFixed()",
    "bad-text: bad date given to toISOString()",
    "wrong-type: number used as a list",
  ]);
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
  ["a process that is killed", 'ratio(1, 0); ratio("1", 0); process.kill(process.pid, "SIGKILL");'],
  [
    "two processes",
    'ratio(process.send ? 1 : "1", 0); process.send || require("child_process").fork(__filename);',
  ],
])("a repair is written once, with all that was seen by %s", (_, ending) => {
  const project = new Project({
    "app.js": `function ratio(a, b) { "use robust"; return a / b; }\n${ending}`,
  });
  project.cli("run", "--repairs", "repairs.json", "app.js");
  const types = JSON.parse(project.read("repairs.json")).map(({ seen }) => [seen.left.sort(), seen.right]);
  expect(types).toEqual([[["number", "string"], ["number"]]]);
});

test.each([
  ["--repairs /dev/stdout app.js >> log", "earlier\n0 0\n"],
  ["--repairs /dev/stdout app.js | cat >> log", "earlier\n0 0\n"],
  ["--repairs /dev/fd/3 app.js 3>> log", "earlier\n"],
])("run %s adds to the log", (command, start) => {
  const project = projectEnding("").write({ log: "earlier\n" });
  project.output("sh", ["-c", `"$0" "$1" run ${command}`, process.execPath, BIN]);
  const log = project.read("log");
  expect(log.slice(0, start.length)).toBe(start);
  expect(JSON.parse(log.slice(start.length))).toHaveLength(2);
});

test("a missing temporary folder is an error of one line", () => {
  const project = projectEnding("");
  const env = { ...process.env, TMPDIR: project.path("absent") };
  expect(project.spawn(process.execPath, [BIN, "run", "app.js"], { env })).toMatchObject({
    status: 1,
    stderr: `to-robust: cannot write in the temporary folder ${env.TMPDIR}: no such file or directory\n`,
  });
});

test("when faults cannot be recorded it says so, and keeps the earlier repairs", () => {
  const project = projectEnding("").write({ "repairs.json": "earlier" });
  const limited = `trap "" XFSZ; ulimit -f 0; "$0" "$1" run --repairs repairs.json app.js`;
  const { status, stdout, stderr } = project.spawn("sh", ["-c", limited, process.execPath, BIN]);
  expect([status, stdout, project.read("repairs.json")]).toEqual([1, "0 0\n", "earlier"]);
  expect(stderr).toMatch(/^to-robust: some faults and repairs are lost.*\n$/);
});

(fs.existsSync("/dev/full") ? test.each : test.skip.each)([
  ["run --repairs /dev/full app.js", "cannot write /dev/full: no space left on device. The repairs follow."],
  ["--help > /dev/full", "cannot write to standard output: no space left on device"],
])("a full disk is an error of one line for %s", (command, message) => {
  const { status, stderr } = projectEnding("").spawn("sh", [
    "-c",
    `"$0" "$1" ${command}`,
    process.execPath,
    BIN,
  ]);
  expect([status, stderr.split("\n")[0]]).toEqual([1, `to-robust: ${message}`]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a repairs file that is nested too deep is an error of one line", () => {
  const project = new Project({ "deep.json": `[{"format":${"[".repeat(50_000)}${"]".repeat(50_000)}}]` });
  expect(project.cli("fix", "deep.json")).toMatchObject({
    status: 1,
    stderr: "to-robust: cannot read deep.json: it holds no record of a repair or a fault\n",
  });
});

test.each([
  [["--help"], 0, "stdout", /Usage: to-robust/],
  [["--version"], 0, "stdout", /^\d+\.\d+\.\d+\n$/],
  [[], 2, "stderr", /Usage: to-robust/],
  [["mend"], 2, "stderr", /unknown command 'mend'/],
  [["run"], 2, "stderr", /missing required argument 'script'/],
  [["run", "--fast", "app.js"], 2, "stderr", /unknown option '--fast'/],
  [["run", "--all", "app.js"], 2, "stderr", /'app.js' is invalid. Allowed choices are .*local/],
  [["run", "--repairs", "app.js", "app.js"], 2, "stderr", /needs the name of a JSON file/],
  [["run", "absent.js"], 1, "stderr", /cannot run absent.js: no such file/],
  [["run", "app"], 0, "stdout", /^0 0/],
  [["run", "notes.txt"], 1, "stderr", /only these can be compiled: .js .mjs/],
])("to-robust %j exits with %i", (args, status, stream, message) => {
  expect(projectEnding("").cli(...args)).toMatchObject({ status, [stream]: expect.stringMatching(message) });
});
