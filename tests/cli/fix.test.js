const fs = require("node:fs");
const path = require("node:path");
const { blocksIn } = require("../support/docs");
const { BIN, CHECKOUT, Project } = require("../support/project");

const SOURCE = `// Grüße
function mean(list) {
  "use robust";
  const kept = list.fitler(Boolean); /* keep */
  return kept.reduce((a, b) => a + b, 0) / kept.length;
}
console.log(mean([]), mean([2, 0, 4]));
`;

/** A project whose script has been run, with its repairs in r.json. */
function repaired(source = SOURCE, name = "app.js") {
  const project = new Project({ [name]: source });
  const { status, stdout } = project.cli("run", "--repairs", "r.json", name);
  expect(status).toBe(0);
  return Object.assign(project, { printed: stdout, records: JSON.parse(project.read("r.json")) });
}

test.each([
  ["LF", "app.js", SOURCE],
  ["CRLF and a byte-order mark", "my app/grüße.js", `\uFEFF${SOURCE.replaceAll("\n", "\r\n").trimEnd()}`],
])("with %s, the diff and --write make the same plain code, and touch nothing else", (_, name, source) => {
  const project = repaired(source, name);
  const { stdout: diff, status } = project.cli("fix", "r.json");
  expect([status, project.read(name)]).toEqual([0, source]);
  project.output("git", ["apply"], { input: diff });
  const fixed = project.read(name);
  expect(project.node(name)).toBe(project.printed);
  const newline = source.includes("\r") ? "\r\n" : "\n";
  const helper = ["", "", "function divideOrZero(a, b) {", "  return b === 0 ? 0 : a / b;", "}"].join(
    newline,
  );
  expect(fixed).toBe(
    source
      .replace("fitler", "filter")
      .replace(/(kept\.reduce.*) \/ (kept\.length)/, "divideOrZero($1, $2)")
      .replace(/(?=\s*$)/, helper),
  );

  expect(project.write({ [name]: source }).cli("fix", "--write", "r.json", "r.json").status).toBe(0);
  expect(project.read(name)).toBe(fixed);
});

test("the report example gives the diff in the docs", () => {
  const project = new Project({
    "app.js": `const { columns, returnedItems } = require("./report");
      const { regions } = require("./orders.json");
      for (const column of Object.values(columns)) regions.forEach(column);
      returnedItems(regions);`,
  });
  for (const name of ["report.js", "orders.json"]) {
    fs.copyFileSync(path.join(CHECKOUT, "examples/report", name), project.path(name));
  }
  project.cli("run", "--repairs", "r.json", "app.js");
  const { code } = blocksIn("docs/fix.md").find(({ language }) => language === "diff");
  // The formatter takes the space off a blank line of context.
  expect(project.cli("fix", "r.json").stdout.replace(/^ $/gm, "")).toContain(code);
});

test("a fixed division is still protected against a missing operand", () => {
  const project = repaired(
    `function f(a, b) { "use robust"; return a / b; }\nconsole.log(process.argv[2] ? f(undefined, 2) : f(1, 0));`,
  );
  project.cli("fix", "--write", "r.json");
  expect(project.cli("run", "app.js", "missing")).toMatchObject({
    stdout: "0\n",
    stderr: expect.stringContaining("undefined-operand"),
  });
});

describe("given a repairs file", () => {
  let project, diff;
  beforeAll(() => {
    project = repaired();
    diff = project.cli("fix", "r.json").stdout;
  });
  const fixWith = (content, ...flags) =>
    project.write({ "app.js": SOURCE, "other.json": content }).cli("fix", ...flags, "other.json");
  const withAction = (record, action) => ({ ...record, atoms: [{ ...record.atoms[0], action }] });

  test.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["two files joined", (text) => text + text],
    ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    [
      "a record on each line",
      (text) =>
        JSON.parse(text)
          .map((record) => JSON.stringify(record))
          .join("\r\n"),
    ],
  ])("it reads %s", (_, resave) => {
    expect(fixWith(resave(project.read("r.json")))).toMatchObject({ status: 0, stdout: diff });
  });

  test.each([
    [
      "a changed source",
      ([first]) => [{ ...first, sourceHash: "0" }],
      /refused app.js: the source has changed/,
    ],
    [
      "a path outside",
      ([first]) => [{ ...first, file: "../app.js" }],
      /refused ..\/app.js: it is outside the project/,
    ],
    [
      "a disagreement",
      ([first]) => [first, withAction(first, { method: "find" })],
      /app.js: two repairs disagree/,
    ],
    [
      "an unknown format",
      ([first, second]) => [first, { ...second, format: 2 }],
      /record 2: unknown format 2/,
    ],
    ["a malformed record", ([first]) => [{ ...first, atoms: [] }], /"atoms" is missing or malformed/],
    [
      "malformed types",
      ([first]) => [{ ...first, seen: { left: "number" } }],
      /"seen" is missing or malformed/,
    ],
    ["source text", ([first]) => [withAction(first, { source: "evil()" })], /carries source text/],
    [
      "code as a value",
      ([, last]) => [withAction(last, { result: { type: "bigint", text: "evil(),1" } })],
      /no literal/,
    ],
    ["broken JSON", () => "[{", /cannot read other.json: it is not JSON/],
  ])("it refuses %s, and leaves the source whole", (_, change, message) => {
    expect(fixWith(change(project.records), "--write")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(project.read("app.js")).toBe(SOURCE);
  });

  test("it refuses a link that leads out of the project", () => {
    const outside = new Project({ "app.js": SOURCE });
    fs.symlinkSync(outside.path("app.js"), project.path("link.js"));
    expect(fixWith([{ ...project.records[0], file: "link.js" }], "--write").stderr).toMatch(
      /outside the project/,
    );
    expect(outside.read("app.js")).toBe(SOURCE);
  });

  test("it writes through a hard link, which stays one", () => {
    project.write({ "app.js": SOURCE });
    fs.linkSync(project.path("app.js"), project.path("twin.js"));
    const [first, second] = project.records;
    expect(fixWith([first, { ...second, file: "twin.js" }], "--write").status).toBe(0);
    expect(fs.statSync(project.path("app.js")).nlink).toBe(2);
    expect(project.read("twin.js")).toMatch(/list\.filter[^]*divideOrZero/);
    fs.unlinkSync(project.path("twin.js"));
  });

  describe("in a package of a git work tree", () => {
    const inPackage = (file, ...flags) => {
      const tree = new Project({ [`app/${file}`]: SOURCE, "app/r.json": [{ ...project.records[0], file }] });
      tree.output("git", ["init", "--quiet"]);
      if (file.includes("nested")) tree.output("git", ["init", "--quiet", "nested"]);
      const result = tree.spawn(process.execPath, [BIN, "fix", ...flags, "r.json"], {
        cwd: tree.path("app"),
      });
      return { tree, ...result };
    };

    test("it fixes a sibling package, with a diff that applies at the top", () => {
      const { tree, stdout, stderr, status } = inPackage("../shared/x.js");
      expect([status, stderr]).toEqual([0, expect.stringContaining(`apply the diff in ${tree.folder},`)]);
      tree.output("git", ["apply"], { input: stdout });
      expect(tree.read("shared/x.js")).toBe(SOURCE.replace("fitler", "filter"));
    });

    test.each([
      ["../node_modules/x/x.js", /it is in node_modules/],
      ["node_modules/x/x.js", /it is in node_modules/],
      ["../.git/x.js", /it is in \.git/],
      ["../nested/x.js", /outside the project/],
    ])("it refuses %s", (file, message) => {
      const { tree, stderr, status } = inPackage(file, "--write");
      expect([status, stderr, tree.read(`app/${file}`)]).toEqual([1, expect.stringMatching(message), SOURCE]);
    });
  });

  test("a method's name stays a name", () => {
    expect(fixWith([withAction(project.records[0], { method: 'a"](evil())["b' })]).stdout).toContain(
      String.raw`list["a\"](evil())[\"b"](Boolean)`,
    );
  });
});
