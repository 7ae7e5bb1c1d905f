const { faults, repairs } = require("to-robust");
const { hashSource } = require("../../plugin/source-hash");
const { compile, evaluate, transform } = require("../support/compile");

const SOURCE = `// A comment that the earlier tool drops.

(function (n) {
  "use robust";
  return 1 / n;
})(0);`;

function runAfterMinifier(sourceFileName) {
  const { code, map } = transform(SOURCE, null, {
    compact: true,
    comments: false,
    sourceMaps: true,
    sourceFileName,
  });
  evaluate(compile(code, {}, { inputSourceMap: map }));
  return code;
}

test("faults take their places from an input source map, and repairs match no text", () => {
  const minified = runAfterMinifier("case.js");
  expect(faults()).toMatchObject([{ file: "case.js", line: 5, column: 10 }]);
  expect(repairs()).toHaveLength(1);
  expect([SOURCE, minified].map(hashSource)).not.toContain(repairs()[0].sourceHash);
});

test("a map that leads to another file is not followed, since the places are those of this one", () => {
  const minified = runAfterMinifier("other.ts");
  expect(faults()).toMatchObject([{ file: "case.js", line: 1, column: minified.indexOf("1/n") + 1 }]);
  expect(repairs()[0].sourceHash).toBe(hashSource(minified));
});

test("an inline map counts where Babel does not read it, and a broken one is passed over", () => {
  const { code } = transform(SOURCE, null, { compact: true, comments: false, sourceMaps: "inline" });
  for (const text of [code, code.slice(0, -20)]) evaluate(compile(text, {}, { inputSourceMap: false }));
  expect(faults().map(({ line }) => line)).toEqual([5, 1]);
});
