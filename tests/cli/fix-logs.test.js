const fs = require("node:fs");
const { gzipSync } = require("node:zlib");
const { BIN, Project } = require("../support/project");

const SOURCE = `require("to-robust").onFault((fault) => console.log("WARN", JSON.stringify({ fault })), { every: true });
function mean(total, count) {
  "use robust local";
  return total / count;
}
function city(user) {
  "use robust wide";
  return user.address.city;
}
console.log("started");
mean(1, 0), mean(2, 0), city({});
`;
const FIXED = SOURCE.replace("total / count", "count === 0 ? 0 : total / count").replace(
  "address.",
  "address?.",
);

let log;
const logOf = (source) => new Project({ "app.js": source }).link().cli("run", "app.js").stdout;
beforeAll(() => (log = logOf(SOURCE)));

const fix = (project, args, options) => project.spawn(process.execPath, [BIN, "fix", ...args], options);

function commit(project, files) {
  project.write(files).output("git", ["add", "--all"]);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  project.output("git", [...author, "commit", "--quiet", "--message", "Change"]);
  return project;
}

function repository(files) {
  const project = new Project();
  project.output("git", ["init", "--quiet"]);
  return commit(project, files);
}

test("a log gives a fix, the optional fields, and what became of its records", () => {
  const project = new Project({
    "app.js": SOURCE,
    "app.log": log + log.split("\n")[1].slice(0, 90),
    "quiet.log": "",
  });
  const { status, stderr } = fix(project, ["--write", "quiet.log", "app.log"]);
  expect([status, project.read("app.js")]).toEqual([0, FIXED]);
  expect(stderr.split("\n")).toEqual([
    "to-robust: passed over 1 record in app.log: cut off, or not JSON",
    "to-robust: wrote app.js",
    expect.stringContaining("the data showed these to be optional"),
    "  app.js:8:10  user.address (undefined)",
    "to-robust: used 3 of 4 records",
    "",
  ]);
});

test.each([
  ["-", ["-"], (text) => text],
  ["no name, and gzip", [], gzipSync],
])("standard input is read, with %s", (_, args, encode) => {
  const project = new Project({ "app.js": SOURCE });
  expect(fix(project, ["--write", ...args], { input: encode(log) }).status).toBe(0);
  expect(project.read("app.js")).toBe(FIXED);
});

test("bad records are counted by their reason, and the others are written", () => {
  const old = log.replace(/"sourceHash":"\w+",/g, "");
  const project = new Project({
    "app.js": SOURCE,
    "app.log": old + log + log.replaceAll("app.js", "gone.js"),
  });
  const { status, stderr } = fix(project, ["--write", "app.log"]);
  expect([status, project.read("app.js")]).toEqual([1, FIXED]);
  expect(stderr).toMatch(/refused app.log, record 1 and 2 more: it has no "sourceHash"/);
  expect(stderr).toMatch(/refused gone.js: no such file.*\n {2}zero-division at gone.js:4:10 \(2 records\)/);
  expect(stderr).toMatch(/used 3 of 9 records/);
});

test("view faults are written or listed, in a file that only CommonJS allows", () => {
  const source = `${SOURCE.split("\n")[0]}
function line({ total, at }) {
  "use robust view";
  return \`\${total.toFixed(2)} \${new Date(at).toISOString()}\`;
}
line({}, new.target);
`;
  const project = new Project({ "app.js": source });
  const { stderr } = fix(project, ["--write"], { input: logOf(source) });
  expect(project.read("app.js")).toBe(source.replace("total.toFixed(2)", 'total?.toFixed(2) ?? "–"'));
  expect(stderr).toMatch(/passed over 1 record of bad-text at app.js:4:33: no short form/);
});

test("a log much larger than the heap is read, though it is one line", () => {
  const project = new Project({ "app.js": SOURCE });
  const megabyte = `${log.replaceAll("\n", " ")}${"x".repeat(10_000)}`.repeat(100);
  for (let count = 0; count < 120; count++) fs.appendFileSync(project.path("big.log"), megabyte);
  const { stderr } = project.spawn(process.execPath, ["--max-old-space-size=64", BIN, "fix", "big.log"]);
  expect(stderr).toContain("used 36000 of 36000 records");
});

describe("when the source has changed since", () => {
  const HEADER = "// Figures\nconst ratio = (total, count) => total / count;\n";

  test("a log of two releases is carried to today's source, in a subfolder", () => {
    const second = HEADER + SOURCE;
    const project = repository({ "web/app.js": SOURCE });
    commit(project, { "web/app.js": second }).write({ "web/app.js": `\n${second}` });
    const only = (text, kind) => text.split("\n").filter((line) => line.includes(kind));
    const input = [...only(log, "zero-division"), ...only(logOf(second), "missing-value")].join("\n");
    expect(fix(project, ["--write"], { input, cwd: project.path("web") }).status).toBe(0);
    expect(project.read("web/app.js")).toBe(`\n${HEADER}${FIXED}`);
  });

  test("a file is followed through its renames", () => {
    const project = repository({ "app.js": SOURCE });
    project.output("git", ["mv", "app.js", "main.js"]);
    commit(project, { "main.js": HEADER + SOURCE }).output("git", ["mv", "main.js", "grüße [1].js"]);
    expect(fix(project, ["--write"], { input: log }).status).toBe(0);
    expect(project.read("grüße [1].js")).toBe(HEADER + FIXED);
  });

  test("a version is found from before the project's folder moved", () => {
    const project = repository({ "web/app.js": SOURCE });
    commit(project, { "web/app.js": HEADER + SOURCE }).output("git", ["mv", "web", "site"]);
    commit(project, {});
    expect(fix(project, ["--write"], { input: log, cwd: project.path("site") }).status).toBe(0);
    expect(project.read("site/app.js")).toBe(HEADER + FIXED);
  });

  test("what has been fixed by hand is named and left, and so is all in a second round", () => {
    const byHand = (text) => text.replace("return user", 'if (!user.address) return "";\n  return user');
    const project = repository({ "app.js": SOURCE }).write({ "app.js": byHand(SOURCE) });
    const expected = byHand(FIXED).replace("address?.", "address.");
    expect(fix(project, ["--write"], { input: log }).stderr).toMatch(
      /passed over 1 record of missing-value at app.js:8:10 in \w+: .*since changed or been fixed[^]*used 2 of 3/,
    );
    expect(project.read("app.js")).toBe(expected);
    expect(fix(project, ["--write"], { input: log })).toMatchObject({ status: 1, stdout: "" });
  });

  test("a version that git lacks is never guessed at", () => {
    const project = repository({ "app.js": `${SOURCE}// Later\n` });
    expect(fix(project, [], { input: log })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/refused app.js: the source has changed.*history lacks that version/),
    });
  });
});
