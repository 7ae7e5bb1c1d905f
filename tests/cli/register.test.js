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

test("node_modules is left alone", () => {
  const project = new Project({
    "node_modules/old/index.js": `${marked()}module.exports = ratio;`,
    "node_modules/new/index.mjs": `export default ${marked()}`,
    "app.mjs": `import a from "old"; import b from "new/index.mjs"; console.log(a(1, 0), b(1, 0));`,
  }).link();
  expect(project.node(...REGISTER, "app.mjs")).toBe("Infinity Infinity\n");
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
