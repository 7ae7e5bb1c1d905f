// Runs each case in programs/ as a project. `--- NAME` starts a file, the last one is the script, and `--- prints` is its output.
const fs = require("node:fs");
const path = require("node:path");
const { BIN, Project } = require("../support/project");

function casesIn(name) {
  const text = fs.readFileSync(path.join(__dirname, "programs", name), "utf8");
  return [...text.matchAll(/^## (.+)\n+```\n([^]*?)^```/gm)].map(([, title, body]) => {
    const parts = body.split(/^--- /m).slice(1);
    return [title, Object.fromEntries(parts.map((part) => /(.*)\n([^]*)/.exec(part).slice(1)))];
  });
}

describe.each([
  ["run", [BIN, "run"]],
  ["register", ["--import", "to-robust/register"]],
])("under %s", (_, command) => {
  test.each([...casesIn("javascript.md"), ...casesIn("typescript.md")])("%s", (_, { prints, ...files }) => {
    const project = new Project({ "package.json": {}, ...files }).link();
    expect(project.node("--throw-deprecation", ...command, Object.keys(files).at(-1))).toBe(prints);
  });
});
