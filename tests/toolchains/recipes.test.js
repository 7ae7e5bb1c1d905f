const fs = require("node:fs");
const os = require("node:os");
const vm = require("node:vm");
const { blocksIn, filesIn } = require("../support/docs");
const { open, serve } = require("./browser");
const { RECIPES, ToolProject } = require("./installed");

const SOURCES = {
  ...filesIn(RECIPES, "Babel"),
  "index.html": '<script type="module" src="/src/main.js"></script>',
  "src/stats.js": `export function mean(list) {
  "use robust";
  return list.fitler(Boolean).reduce((a, b) => a + b, 0) / list.length;
}
export function unused(list) {
  "use robust";
  return list.concat("NEVER_IMPORTED");
}`,
  "src/main.js": `"use robust local";
import { faults } from "to-robust";
import * as stats from "./stats.js";
console.log(JSON.stringify([stats.mean([]), faults().map((f) => [f.file, f.line, f.column, f.kind].join())]));`,
};
const PRINTED = JSON.stringify([0, ["src/stats.js,3,10,missing-method", "src/stats.js,3,10,zero-division"]]);

test("@babel/cli", () => {
  const project = new ToolProject(SOURCES);
  project.follow("Babel");
  expect(project.node("lib/main.js")).toBe(`${PRINTED}\n`);
});

test("jest, with coverage and with marked code in a mock's factory", () => {
  const project = new ToolProject({
    ...SOURCES,
    "src/sign.js": `export function sign(n) { "use robust rerun"; const text = n.toFixed(); if (n < 0) { return text; } }`,
    "src/rates.js": "export const rate = () => 1;",
    "stats.test.js": `import { faults } from "to-robust";
      import { rate } from "./src/rates";
      import { sign } from "./src/sign";
      import { mean } from "./src/stats";
      jest.mock("./src/rates", () => {
        "use robust";
        const base = [4].indexof(4);
        return { rate: jest.fn((a) => a / base) };
      });
      test("rerun", () => expect(sign(-1)).toBe("-1"));
      test("soft", () => {
        expect([mean([]), rate(1), faults().length]).toEqual([0, 0, 4]);
      });`,
  });
  expect(project.follow("Jest")).toMatch(/stats\.js +\|.*\| 7\b/);
});

test.each([
  ["webpack", "dist"],
  ["Rspack", "dist"],
  ["Rollup", "dist"],
  ["esbuild", "dist"],
  ["Vite", "dist/assets"],
])(
  "%s makes a minified bundle that runs with no eval, and holds no unused export or absolute path",
  (recipe, folder) => {
    const project = new ToolProject(SOURCES);
    project.follow(recipe);
    const name = fs.readdirSync(project.path(folder)).find((file) => file.endsWith(".js"));
    const bundle = project.read(`${folder}/${name}`);
    for (const text of ["NEVER_IMPORTED", os.tmpdir(), "to-robust/helpers", "_operateAt"])
      expect(bundle).not.toContain(text);

    const log = jest.fn();
    const document = { createElement: () => ({ relList: { supports: () => true } }) };
    vm.runInNewContext(
      bundle,
      { console: { log, warn() {} }, document },
      { contextCodeGeneration: { strings: false } },
    );
    expect(log.mock.calls).toEqual([[PRINTED]]);
  },
);

test("webpack with babel-loader", () => {
  const project = new ToolProject({
    ...SOURCES,
    "webpack.config.js": `module.exports = {
      entry: "./src/main.js",
      module: { rules: [{ test: /\\.js$/, exclude: /node_modules/, loader: "babel-loader" }] },
    };`,
  });
  project.tool("webpack", "--mode", "production");
  expect(project.node("dist/main.js")).toBe(`${PRINTED}\n`);
});

test("a browser with an import map and no bundler", async () => {
  const page = blocksIn(RECIPES, "No bundler").find(({ language }) => language === "html").code;
  const project = new ToolProject({
    ...SOURCES,
    "index.html": `${page}<script>console.log = (text) => (document.body.innerHTML = "<pre>" + text)</script>`,
  });
  project.follow("No bundler");
  fs.symlinkSync(project.path("../node_modules"), project.path("node_modules"), "junction");
  const { textOf, errors } = await open(await serve(project.folder));
  expect([await textOf("pre"), errors]).toEqual([PRINTED, []]);
});
