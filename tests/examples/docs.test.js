// Runs each program in the docs. A comment after `console.log(…)` is the line that it prints.
const babel = require("@babel/core");
const { codeIn, filesIn, PAGES } = require("../support/docs");
const { CHECKOUT, Project } = require("../support/project");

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

describe("the README", () => {
  const files = filesIn("README.md");

  test("has a program that gives its table, its diff, and the record in the docs", () => {
    const project = new Project(files).link();
    const { stdout, stderr } = project.cli("run", "--repairs", "r.json", "progress.js");
    expect(stdout + stderr).toBe(codeIn("README.md", "text"));
    expect(project.cli("fix", "faults.log").stdout).toContain(codeIn("README.md", "diff"));
    expect(JSON.parse(project.read("r.json"))).toEqual([JSON.parse(codeIn("docs/repairs.md", "json"))]);
  });

  test("has a Babel config that compiles that program", () => {
    const project = new Project(files).link();
    const script = `const babel = require(${JSON.stringify(require.resolve("@babel/core"))});
      process.stdout.write(babel.transformFileSync("progress.js").code);`;
    project.write({ "compiled.js": project.node("--eval", script) });
    expect(project.node("compiled.js")).toBe(promisedBy(files["progress.js"]));
  });

  test("has a component that shows what its comment says", () => {
    const source = `${files["Price.jsx"]}
      const { renderToStaticMarkup } = require("react-dom/server");
      process.stdout.write(renderToStaticMarkup(<Price item={{}} />));`;
    const { code } = babel.transformSync(source, {
      configFile: false,
      filename: "Price.jsx",
      plugins: [require("to-robust/babel")],
      presets: [
        ["@babel/preset-env", { targets: "node 20", modules: "commonjs" }],
        ["@babel/preset-react", { runtime: "automatic" }],
      ],
    });
    const env = { ...process.env, NODE_PATH: `${CHECKOUT}/node_modules` };
    const html = new Project({ "a.js": code }).link().output(process.execPath, ["a.js"], { env });
    expect(html).toBe(`<b>${/with no price: (.*)/.exec(source)[1]}</b>`);
  });
});
