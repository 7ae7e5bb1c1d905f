const path = require("node:path");
const { Project } = require("../support/project");
const { install } = require("./install");

const installation = install("newest-node");
// Jest gives each test file a `process` of its own. The tests of the command line start whichever Node it names.
process.execPath = path.join(installation, "node_modules/node/bin/node");

test("programs run on the Node that is installed there", () => {
  const { version } = require(path.join(installation, "node_modules/node/package.json"));
  expect(new Project().node("--version")).toBe(`v${version}\n`);
});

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
  expect(project.spawn(process.execPath, ["--import", "to-robust/register", "app.mts"])).toMatchObject({
    stdout: "0\n",
    stderr: expect.stringMatching(/^ratio\.ts:.*zero.*\n$/),
  });
});

describe.each(["programs", "register", "run/node", "run/signals"])("cli/%s", (suite) => {
  require(`../cli/${suite}.test`);
});
