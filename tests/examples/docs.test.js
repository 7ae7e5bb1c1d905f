// Runs each program in the docs. A comment after `console.log(…)` is the line that it prints.
const fs = require("node:fs");
const path = require("node:path");
const { blocksIn, filesIn } = require("../support/docs");
const { CHECKOUT, Project } = require("../support/project");

const PAGES = [
  "README.md",
  ...fs
    .readdirSync(path.join(CHECKOUT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const promisedBy = (code) =>
  [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
const outputOf = (name, code) =>
  new Project({ [name]: code }).link().node("--import", "to-robust/register", name);

const programs = PAGES.flatMap((page) => Object.entries(filesIn(page))).filter(([, code]) =>
  promisedBy(code),
);

test.each(programs)("%s prints what it says", (name, code) => {
  expect(outputOf(name, code)).toBe(promisedBy(code));
});

test("with no validate, the strategy's first fix is kept and returnEarly answers", () => {
  const code = filesIn("docs/strategies.md")["bad-json.ts"];
  expect(outputOf("a.ts", code.replace(/^ *validate:.*/m, ""))).toMatch(/^-1 0\n/);
});

test("the README's program gives the README's output and the record in the docs", () => {
  const project = new Project(filesIn("README.md")).link();
  const { stdout, stderr } = project.cli("run", "--repairs", "r.json", "progress.js");
  expect(stdout + stderr).toBe(blocksIn("README.md").find(({ language }) => language === "text").code);
  expect(JSON.parse(project.read("r.json"))[0]).toEqual(JSON.parse(blocksIn("docs/repairs.md")[0].code));
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const file = path.join(CHECKOUT, page);
  const anchorsOf = (target) =>
    [...fs.readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...fs.readFileSync(file, "utf8").matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, name, anchor]) => {
      const target = name ? path.join(file, "..", name) : file;
      return !fs.existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
