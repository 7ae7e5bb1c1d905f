const robust = require("to-robust");
const { build } = require("../../support/compile");

const { configure, context, faults, onFault, reset } = robust;

const divide = () => build(`(a, b) => { "use robust local";\n  return a / b; }`);

function warnings() {
  configure({ warn: true });
  return jest.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;
}

test("the log has one record for each site, kind and outcome", () => {
  const f = divide();
  for (let call = 0; call < 50; call++) f(1, 0);
  f(undefined, 1);
  configure({ observe: true });
  expect(f(1, 0)).toBe(Infinity);
  const place = { file: "case.js", line: 2, column: 10, operator: "/" };
  expect(faults()).toMatchObject([
    { kind: "zero-division", outcome: "repaired", count: 50, ...place },
    { kind: "undefined-operand", outcome: "repaired", count: 1, ...place },
    { kind: "zero-division", outcome: "observed", count: 1, ...place },
  ]);
  reset();
  expect(faults()).toEqual([]);
});

test("with no listener, each site warns once", () => {
  const warned = warnings();
  const ops = context({ round: (a) => a }, { arity: { round: [1, 2] } });
  const f = build(`(ops) => { "use robust";\n[].fitler(Boolean);\nops.round(1, 2, 3); }`);
  f(ops);
  f(ops);
  expect(warned).toEqual([
    ["case.js:2:1 fitler is not a method of Array; called filter"],
    ["case.js:3:1 wrong number of arguments to round (given 3, expected 1..2); repaired"],
  ]);
});

test("listeners take the console's place until they stop, and may throw", () => {
  const warned = warnings();
  const heard = jest.fn();
  const stops = [onFault(() => JSON.parse("{")), onFault(heard)];
  const f = divide();
  expect([f(1, 0), f(2, 0)]).toEqual([0, 0]);
  stops.forEach((stop) => stop());
  expect([heard.mock.calls.length, warned.length]).toEqual([1, 0]);
  divide()(1, 0);
  expect([heard.mock.calls.length, warned.length]).toEqual([1, 1]);
});

test("a strategy that throws is passed over, and reported once", () => {
  const warned = warnings();
  const broken = { name: "broken", candidates: () => JSON.parse("{") };
  configure({ strategies: [broken, robust.zeroDivision({ value: 7 })] });
  const f = divide();
  expect([f(1, 0), f(1, 0)]).toEqual([7, 7]);
  expect(warned.filter(([text]) => text.includes("the strategy broken threw"))).toHaveLength(1);
});

test.each([
  [{ observe: true, verbose: true }, /unknown option "verbose"/],
  [{ observe: true, maxAttempts: 1.5 }, /"maxAttempts" must be a whole number, 0 or more, not 1.5/],
  [{ observe: true, strategies: [robust.zeroDivision] }, /"strategies" must be an array of/],
])("configure(%j) throws, and changes nothing", (changes, message) => {
  expect(() => configure(changes)).toThrow(message);
  expect(divide()(1, 0)).toBe(0);
});
