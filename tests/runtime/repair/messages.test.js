const { configure, faults } = require("to-robust");
const { build, compile, evaluate } = require("../../support/compile");

function warnings() {
  configure({ warn: true });
  return jest.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;
}

test.each([
  ["function named() { return FAULT; } named();", "named"],
  ["const given = () => FAULT; given();", "given"],
  ["const given = function own() { return FAULT; }; given();", "own"],
  ["function outer() { return [0].map(() => FAULT); } outer();", "outer"],
  ["function outer() { const inner = () => 1 / inner.length === 0 && 0; return FAULT; } outer();", "outer"],
  ["({ method() { return FAULT; } }).method();", "method"],
  ["({ 'a key': () => FAULT })['a key']();", "a key"],
  ["const o = {}; o.assigned = () => FAULT; o.assigned();", "assigned"],
  ["class Cart { constructor() { FAULT; } } new Cart();", "Cart"],
  ["new (class { #hidden = () => FAULT; shown = this.#hidden(); })();", "#hidden"],
  ["const key = 'k'; ({ [key]() { return FAULT; } }).k();", undefined],
  ["function before(a) { return a - a; } FAULT;", undefined],
])("a record names the nearest function that has a name: %s", (source, name) => {
  evaluate(compile(source.replace("FAULT", "2 % [].length"), { all: "global" }));
  expect(faults().map((record) => [record.function, record.operator])).toEqual([[name, "%"]]);
});

test("a warning names the function", () => {
  const warned = warnings();
  build(`function ratio(a, b) { "use robust"; return a / b; }`)(1, 0);
  expect(warned).toEqual([["case.js:1:45 the divisor of / is zero; repaired (in ratio)"]]);
});

test.each([
  [Math, "Math"],
  [JSON, "JSON"],
  [Number, "Number"],
  [class Cart {}, "Cart"],
  [new Map(), "Map"],
  ["text", "String"],
  [() => {}, "Function"],
  [Object.create(null), "Object"],
])("an error names the receiver %p as %s", (receiver, name) => {
  const call = build(`(o) => { "use robust"; return o.gcd(); }`);
  expect(() => call(receiver)).toThrow(`${name}.gcd is not a function`);
});

test.each([
  ["\u001b]0;x\u0007\n\u009b\u202e\u2066", "\\u001b]0;x\\u0007\\u000a\\u009b\\u202e\\u2066"],
  ["größe😀", "größe😀"],
  ["x".repeat(5000), `${"x".repeat(80)}…`],
])("a name from data is shown as text (%#)", (key, shown) => {
  const warned = warnings();
  const call = build(`(o, key) => { "use robust"; return o[key](); }`);
  expect(() => call({}, key)).toThrow(new TypeError(`Object.${shown} is not a function`));
  expect(warned).toEqual([[`case.js:1:36 ${shown} is not a method of Object; unrepaired`]]);
});
