// What `run` does in a way that depends on the version of Node. These run on the newest too.
const { BIN, Project } = require("../../support/project");

test.each([
  [["app"], "console.log(require.main === module, process.argv[1], process.argv.slice(2));"],
  [
    ["app.js"],
    'Promise.resolve().then(() => console.log("promise")); process.nextTick(console.log, "tick");',
  ],
  [["app.js"], "process.stdin.pipe(process.stdout); process.exitCode = 3;"],
  [["app.mjs"], "await new Promise(() => {});"],
  [["app.mjs"], 'Promise.reject(new Error("lost"));'],
  [
    ["--max-old-space-size=99", "app.js"],
    'console.log(require("node:v8").getHeapStatistics().heap_size_limit);',
  ],
  [
    ["--expose-gc", "--stack-size=900", "app.js", "--title=x"],
    "console.log(typeof gc, process.argv.slice(2));",
  ],
  [["-r", "./first.js", "--env-file", "vars", "--", "app.js"], "console.log(first, process.env.SECOND);"],
])("run %j gives what Node gives for: %s", (args, source) => {
  const files = {
    "app.js": source,
    "app.mjs": source,
    "first.js": "globalThis.first = 1;",
    vars: "SECOND=2",
  };
  const project = new Project(files);
  const [plain, ours] = [[], [BIN, "run"]].map((command) => {
    const { status, stdout } = project.spawn(process.execPath, [...command, ...args], { input: "in" });
    return { status, stdout };
  });
  expect(plain).not.toEqual({ status: 0, stdout: "" });
  expect(ours).toEqual(plain);
});

test("TypeScript that awaits for ever exits as an ES module does", () => {
  expect(new Project({ "app.ts": "await new Promise<void>(() => {});" }).cli("run", "app.ts").status).toBe(
    13,
  );
});

test("the flags that Node was given for `run` reach the script, and so does its inspector's port", () => {
  const project = new Project({
    "app.js": 'console.log(typeof gc, typeof require("node:inspector").url());',
  });
  expect(project.node("--expose-gc", "--inspect=127.0.0.1:0", BIN, "run", "app.js")).toBe(
    "function string\n",
  );
});

test.each(["app.js", "app.mts"])("--wide reaches %s, and the table names what was missing", (name) => {
  const source = `function show(user) {\n  "use robust";\n  return [user.name, Math.sqrt(-1)];\n}\nconsole.log(show());`;
  const project = new Project({ [name]: source });
  expect(project.cli("run", "--wide", name)).toMatchObject({
    stdout: "[ undefined, 0 ]\n",
    stderr: expect.stringMatching(
      /missing-value +repaired +1 +\.name +show\n.*not-finite +repaired +1 +sqrt\(\) +show\n/,
    ),
  });
  expect(project.cli("run", name).status).toBe(1);
});

test.each(["app.js", "app.mjs", "app.ts", "app.mts"])(
  "--all reaches %s and what it loads, but no package",
  (name) => {
    const ratio = "const ratio = (a, b) => a / b;";
    const project = new Project({
      "node_modules/theirs/index.js": `${ratio} globalThis.theirs = ratio;`,
      "ours.mjs": `${ratio} globalThis.ours = ratio;`,
      "index.mjs": 'import "./ours.mjs"; import "theirs";',
      [name]: `${name === "app.js" ? 'require("./index.mjs");' : 'import "./index.mjs";'}
      ${ratio} console.log(ratio(1, 0), ours(1, 0), theirs(1, 0));`,
    });
    expect(project.cli("run", "--all", "local", name)).toMatchObject({
      stdout: "0 0 Infinity\n",
      stderr: expect.stringMatching(/2 faults\n.*\napp.*\nours.*\n$/),
    });
  },
);

test.each([
  ["bad.js", "app.js", 'require("./bad.js");'],
  ["bad.mjs", "app.mjs", 'import "./bad.mjs";'],
  ["bad.ts", "app.ts", 'import "./bad";'],
  ["bad.mts", "app.js", 'import("./bad.mts");'],
  ["bad.ts", "bad.ts", ""],
])("a bad directive in %s, from %s, gets its message and frame alone", (bad, script, source) => {
  const project = new Project({ [script]: source, [bad]: '"use robust fast"; // \x1b[2J' });
  const { status, stderr } = project.cli("run", script);
  expect(status).toBe(1);
  expect(stderr.split("\n")).toEqual([
    expect.stringContaining(`SyntaxError: ${project.path(bad)}: "use robust fast" is not a directive`),
    expect.stringMatching(/^> 1 \| "use robust fast"; \/\/ \\\w+\[2J$/),
    "    | ^^^^^^^^^^^^^^^^^^",
    "",
  ]);
});
