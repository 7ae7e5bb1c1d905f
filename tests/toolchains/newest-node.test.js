const path = require("node:path");
const { CHECKOUT, Project } = require("../support/project");
const { install } = require("./install");

const installation = install("newest-node");
const node = path.join(installation, "node_modules/node/bin/node");

test("the packed package runs TypeScript there, with no warning from Node", () => {
  const project = new Project(
    {
      "package.json": {},
      "ratio.ts": `export function ratio(a: number, b: number) { "use robust"; return a / b; }`,
      "index.ts": `export * as maths from "./ratio";`,
      "app.mts": `import { maths } from "./index.js"; console.log(maths.ratio(1, 0));`,
    },
    installation,
  );
  expect(project.spawn(node, ["--import", "to-robust/register", "app.mts"])).toMatchObject({
    stdout: "0\n",
    stderr: expect.stringMatching(/^ratio\.ts:.*zero.*\n$/),
  });
});

test("the tests of `run` and to-robust/register pass there", () => {
  const suites = ["programs", "register", "run"].map((suite) => `tests/cli/${suite}`);
  const report = new Project().output(node, [require.resolve("jest/bin/jest"), "--json", ...suites], {
    cwd: CHECKOUT,
    maxBuffer: Infinity,
  });
  expect(JSON.parse(report)).toMatchObject({ success: true, numFailedTests: 0 });
});
