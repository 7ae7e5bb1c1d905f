const { protect } = require("to-robust");
const { compile, evaluate, MODES } = require("../../support/compile");

const CHAINS = [
  ["1,000 additions", Array(1001).fill("o.n").join(" + "), 1001],
  ["1,000 divisions", Array(1001).fill("o.n").join(" / "), 1],
  ["500 calls", `o${".self()".repeat(500)}.n`, 1],
  ["500 optional calls", `o${"?.self()".repeat(500)}.n`, 1],
];

describe.each(MODES)("in %s mode", (all) => {
  test.each(CHAINS)("a chain of %s compiles", (_, chain, expected) => {
    const o = { n: 1, self: () => o };
    // A second plugin makes Babel walk the output too.
    const code = compile(
      `return (() => ${chain})();`,
      { all },
      { plugins: [() => ({ visitor: { Identifier() {} } })] },
    );
    expect(protect(() => evaluate(code, { o }))).toBe(expected);
  });
});
