const fs = require("node:fs");
const os = require("node:os");
const vm = require("node:vm");
const { filesIn } = require("../support/docs");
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
console.log(JSON.stringify([stats.mean([]), faults().map((f) => [f.file, f.line, f.kind].join())]));`,
};
const PRINTED = JSON.stringify([0, ["src/stats.js,3,missing-method", "src/stats.js,3,zero-division"]]);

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
  ["Rollup", "dist"],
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

test("the Vite recipe takes TypeScript and JSX", () => {
  const project = new ToolProject({
    "index.html": '<script type="module" src="/src/main.tsx"></script>',
    "src/first.ts": `export const first = <T>(list: T[]): T => { "use robust"; return list.at(0)!; };
      const mark = (target: unknown) => {}; @mark export class Row { declare id: number; }`,
    "src/main.tsx": `"use robust"; import { first } from "./first"; console.log(<b>{1 / first<number>([0])}</b>);`,
  });
  project.follow("Vite");
  const [name] = fs.readdirSync(project.path("dist/assets"));
  expect(project.read(`dist/assets/${name}`)).toMatch(/src\/first\.ts[^]*src\/main\.tsx/);
});
