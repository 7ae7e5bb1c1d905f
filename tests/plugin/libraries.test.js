// Code that we did not write, compiled whole, on real input.
const fs = require("node:fs");
const { configure, protect } = require("to-robust");
const { libraries } = require("../../bench/workloads");
const { compile, evaluate, MODES } = require("../support/compile");

function outputOf({ prepare }, code) {
  const module = { exports: {} };
  evaluate(code, { module, exports: module.exports });
  return JSON.stringify(protect(prepare(module.exports)));
}

describe.each(libraries)("$name", (library) => {
  const source = fs.readFileSync(library.file, "utf8");
  test.each(MODES)("gives the same output in %s mode", (all) => {
    configure({ observe: true });
    const code = compile(source, { all });
    expect(code).toContain("to-robust/helpers");
    expect(outputOf(library, code)).toBe(outputOf(library, source));
  });
});
