const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const { blocksIn, filesIn } = require("../support/docs");
const { CHECKOUT, Project } = require("../support/project");
const { RECIPES, tarballs, ToolProject } = require("./installed");

function installing(...specifiers) {
  const project = new Project({ "package.json": { private: true } });
  project.output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers]);
  return project;
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = new Project();
  const git = (...args) =>
    repository.output("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  git("init", "--quiet");
  git("--work-tree", CHECKOUT, "add", "--all");
  git("commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(repository.folder)}`;
}

test.each([
  ["a tarball", () => tarballs.main],
  ["a git URL", gitUrl],
])("installed from %s, it runs the README's example", (_, specifier) => {
  const project = installing(specifier()).write(filesIn("README.md"));
  const { stdout, stderr } = project.spawn("npx", ["--no", "to-robust", "run", "progress.js"]);
  expect(stdout + stderr).toBe(blocksIn("README.md").find(({ language }) => language === "text").code);
  expect(project.node("--import", "to-robust/register", "progress.js")).toBe(stdout);
});

test("to-robust-runtime alone runs compiled code, with no Babel", () => {
  const library = new ToolProject({
    ...filesIn(RECIPES, "Libraries"),
    "a.js": `import { faults } from "to-robust-runtime";
      (() => { "use robust"; console.log([1].indexof(1) / 0, faults().length); })();`,
  });
  const user = installing(tarballs.runtime).write({ "a.js": library.tool("babel", "a.js") });
  expect(user.node("a.js")).toBe("0 2\n");
  expect(fs.readdirSync(user.path("node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "to-robust-runtime",
  ]);
});

test("import and require share one runtime", () => {
  const project = new ToolProject({
    "a.mjs": `import { createRequire } from "node:module";
      import * as imported from "to-robust";
      import { gate } from "to-robust/helpers";
      import { lambda } from "to-robust/lambda";
      const require = createRequire(import.meta.url);
      const same = Object.entries(require("to-robust")).every(([name, value]) => imported[name] === value);
      console.log(same, gate === require("to-robust/helpers").gate, lambda([], "1 / 0")());`,
  });
  expect(project.node("a.mjs")).toBe("true true 0\n");
});

test.each(Object.entries(tarballs))("publint and attw find nothing in the %s package", (_, tarball) => {
  const project = new ToolProject();
  expect(project.tool("publint", "--strict", tarball)).toContain("All good");
  expect(project.tool("attw", tarball)).toContain("No problems found");
});

test("the docs' strategy type-checks against the published types", () => {
  const files = filesIn("docs/strategies.md");
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", noEmit: true, types: [] };
  const project = new ToolProject({
    ...files,
    "other.mts": `import "to-robust/register"; import plugin from "to-robust/babel"; import { lambda } from "to-robust/lambda";
      const source: string = lambda<[number], number>(["x"], "x").source; console.log(source, plugin.name);`,
    "tsconfig.json": { compilerOptions },
  });
  expect(project.tool("tsc", "--listFiles")).toContain(Object.keys(files)[0]);
});
