const fs = require("node:fs");
const path = require("node:path");
const { CHECKOUT, Project } = require("../support/project");
const { install } = require("./install");

const babel8 = install("babel-8");

const inInstallation = (file) => path.join(babel8, "node_modules", file);

test("the behaviour tests pass on Babel 8, with the packed package", () => {
  expect(JSON.parse(fs.readFileSync(inInstallation("@babel/core/package.json"))).version).toMatch(/^8\./);
  const suites = ["acceptance/cases", "plugin", "properties", "runtime"].map((suite) => `tests/${suite}`);
  const report = new Project().output(
    inInstallation("node/bin/node"),
    [require.resolve("jest/bin/jest"), "--json", ...suites],
    {
      cwd: CHECKOUT,
      env: { ...process.env, TO_ROBUST_INSTALLATION: babel8 },
      maxBuffer: Infinity,
    },
  );
  expect(JSON.parse(report)).toMatchObject({ success: true, numFailedTests: 0, numPendingTests: 0 });
});
