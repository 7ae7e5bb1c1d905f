const { BIN, Project } = require("../support/project");

const REGISTER = ["--import", "to-robust/register"];
const marked = (type = "") => `function ratio(a${type}, b${type}) {\n  "use robust";\n  return a / b;\n}\n`;

test.each([
  ["app.js", {}],
  ["app.js", { type: "module" }],
  ["app.mjs", {}],
  ["app.cjs", { type: "module" }],
  ["app.ts", {}],
  ["app.ts", { type: "module" }],
  ["app.mts", {}],
  ["app.cts", { type: "module" }],
])("%s runs in a package of %j, with its stack on the original lines", (name, manifest) => {
  const source = `${marked(name.endsWith("ts") ? ": number" : "")}console.log(ratio(1, 0));\nthrow new Error();`;
  const project = new Project({ "package.json": manifest, [name]: source }).link();
  const { stdout, stderr } = project.spawn(process.execPath, [...REGISTER, name]);
  expect(stdout).toBe("0\n");
  expect(stderr).toContain(`${name}:3:10 the divisor of / is zero`);
  expect(stderr).toMatch(new RegExp(`at .*${name}:6:7`));
});

test.each([{}, { type: "module" }])(
  "in a package of %j, files of every format share one runtime",
  (manifest) => {
    const project = new Project({
      "package.json": manifest,
      "a.mts": `export ${marked(": number")}`,
      "b.cts": `export ${marked(": number")}`,
      "c.cjs": `${marked()}exports.ratio = ratio;`,
      "d/index.ts": `export enum E { Zero }\nexport default ${marked()}`,
      "app.ts": `import { faults } from "to-robust";
      import { ratio as a } from "./a.mjs";
      import { ratio as b } from "./b.cjs";
      import { ratio as c } from "./c.cjs";
      import d, { E } from "./d";
      console.log([a, b, c, d].map((f) => f(1, E.Zero)).join(), faults().map(({ file }) => file).join());`,
    }).link();
    expect(project.node(...REGISTER, "app.ts")).toBe("0,0,0,0 a.mts,b.cts,c.cjs,d/index.ts\n");
  },
);

test("a TypeScript project with no type runs as tsc would have it, each module once", () => {
  const project = new Project({
    "db.ts": `export const db: string[] = []; export interface Row {}`,
    "add.ts": `import { db } from "./db"; export { Row } from "./db"; export const add = () => db.push(__dirname);`,
    "data.json": { n: 5 },
    "app.ts": `import { db } from "./db"; import { add } from "./add"; import data from "./data.json";
      add(); console.log(db.length, data.n);`,
    "awaits.ts": `import { db } from "./db"; import { add } from "./add"; await add(); console.log(db.length);`,
  }).link();
  expect(["app.ts", "awaits.ts"].map((name) => project.node(...REGISTER, name))).toEqual(["1 5\n", "1\n"]);
});

test.each([{}, { type: "module" }])(
  "a script with no extension is compiled in a package of %j",
  (manifest) => {
    const project = new Project({
      "package.json": manifest,
      tool: `#!/usr/bin/env node\n${marked()}console.log(ratio(1, 0));`,
    });
    expect(project.link().node(...REGISTER, "tool")).toBe("0\n");
  },
);

test("node_modules is left alone, with a warning for each marked file", () => {
  const project = new Project({
    "node_modules/old/index.js": `${marked()}module.exports = ratio;`,
    "node_modules/new/index.mjs": `export default ${marked()}`,
    "node_modules/help/index.js": `exports.help = 'Add "use robust"';`,
    "app.mjs": `import a from "old"; import b from "new/index.mjs"; import "help"; console.log(a(1, 0), b(1, 0));`,
  }).link();
  const { stdout, stderr } = project.spawn(process.execPath, [...REGISTER, "app.mjs"]);
  expect(stdout).toBe("Infinity Infinity\n");
  expect(stderr.trim().split("\n").sort()).toEqual(
    ["new/index.mjs", "old/index.js"].map(
      (name) =>
        `to-robust: node_modules/${name}: "use robust" has no effect, since node_modules is not compiled`,
    ),
  );
});

test.each([
  [
    [...REGISTER, "-e", 'require("./a.es6")'],
    /^to-robust: a.es6: "use robust" has no effect, since only these.*\n$/,
  ],
  [["-r", "./a.js", ...REGISTER, "-e", "0"], /^to-robust: a.js: .* loaded before to-robust.register\n$/],
])("a marked file that %j cannot compile gets a warning", (args, warning) => {
  const project = new Project({ "a.es6": marked(), "a.js": marked() }).link();
  expect(project.spawn(process.execPath, args)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  });
});

describe.each([{}, { type: "module" }])("with no other loader, in a package of %j", (manifest) => {
  const run = (files) =>
    new Project({ "package.json": manifest, ...files })
      .link()
      .spawn(process.execPath, [...REGISTER, "app.ts"]);

  test(".jsx and .tsx files that have no JSX are compiled", () => {
    const app = `import { ratio as a } from "./a"; import { ratio as b } from "./b"; console.log(a(1, 0), b(1, 0));`;
    const files = { "a.jsx": `export ${marked()}`, "b.tsx": `export ${marked(": number")}`, "app.ts": app };
    expect(run(files).stdout).toBe("0 0\n");
  });

  test.each([
    ["a.tsx", "f(<p />);", "5:3: Node cannot run JSX. Add a loader"],
    ["a.jsx", "f(<p />);", "5:3: Node cannot run JSX. Add a loader"],
    ["a.js", "f(<p />);", "5:3: Node cannot run JSX. Name the file"],
    ["a.ts", "@f class A {}", "5:1: Node cannot run decorators. Add a loader"],
  ])("%s with %s is an error of one line", (name, code, message) => {
    const { status, stderr } = run({ [name]: marked() + code, "app.ts": `import "./${name}";` });
    expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(`${name}:${message}`), ""]]);
  });
});

describe("beside another import hook", () => {
  const beside = (load, app) => {
    const project = new Project({
      "hooks.mjs": `import fs from "node:fs"; export const load = async (url, context, next) => url.endsWith(".mts") ? ${load} : next(url);`,
      "other.mjs": `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`,
      "app.mts": app,
    });
    return project.link().node("--import", "./other.mjs", ...REGISTER, "app.mts");
  };

  test.each(['console.log("@mark", ratio(1, 0));', '@mark class A {} console.log("", ratio(1, 0));'])(
    "that hook gets %s with its marked code compiled",
    (code) => {
      const load = `{ format: "module", source: String((await next(url)).source).replace("@mark", "") }`;
      expect(beside(load, marked() + code)).toBe(" 0\n");
    },
  );

  test("what that hook reads for itself is compiled afterwards", () => {
    const load = `{ format: "module", source: fs.readFileSync(new URL(url), "utf8") + "console.log(ratio(1, 0));", shortCircuit: true }`;
    expect(beside(load, marked())).toBe("0\n");
  });
});

test.each([
  ["run", "", [BIN, "run"]],
  ["run", "await 0;", [BIN, "run"]],
  ["register", "", REGISTER],
  ["register", "await 0;", REGISTER],
])("%s parses each TypeScript file once, from an entry that ends in %j", (_, ending, command) => {
  // Each parse warns of the near miss.
  const slip = `export function f() { "use robsut"; }\n`;
  const project = new Project({
    "a.ts": `import "./b";\n${slip}`,
    "b.ts": slip,
    "app.ts": `import "./a";\n${slip}${ending}\nsetTimeout(() => {}, 200);`,
  }).link();
  const { stderr } = project.spawn(process.execPath, [...command, "app.ts"]);
  expect(stderr.match(/\w+\.ts(?=:\d+:\d+: "use robsut")/g).sort()).toEqual(["a.ts", "app.ts", "b.ts"]);
});
