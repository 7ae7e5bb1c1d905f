const { context, faults } = require("to-robust");
const { build } = require("../../support/compile");

const callBoth = build(`(ops) => { "use robust"; return [ops.round(1.256, 2), ops.sum(1, 2, 3)]; }`);

test.each(["[bytecode]", "[native code]", "[ecmascript code]"])(
  "a method whose body prints as %s loses no argument",
  (body) => {
    const ops = context({
      round: (x, digits = 0) => x.toFixed(digits),
      sum: (...xs) => xs.reduce((a, b) => a + b),
    });
    const printing = jest.spyOn(Function.prototype, "toString").mockImplementation(function () {
      return `function ${this.name}(${this.length ? "a0" : ""}) { ${body} }`;
    });
    const results = callBoth(ops);
    printing.mockRestore();
    expect([results, faults()]).toEqual([["1.26", 6], []]);
  },
);

test("a method that only mentions such a word is still fitted", () => {
  const names = ["zero"];
  const ops = context({ nameOf: (bytecode) => names[bytecode] });
  expect(build(`(ops) => { "use robust"; return ops.nameOf(0, 1); }`)(ops)).toBe("zero");
  expect(faults()).toMatchObject([{ kind: "wrong-arity", expected: { min: 1, max: 1 } }]);
});
