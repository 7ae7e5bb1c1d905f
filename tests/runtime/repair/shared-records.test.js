const { context, faults, onFault } = require("to-robust");
const { build } = require("../../support/compile");

function heardIn(block, options) {
  const records = [];
  const stop = onFault((record) => records.push(record), options);
  try {
    block();
  } finally {
    stop();
  }
  return records;
}

test("a record names its source, its site and the types that it met, and has the warning's text", () => {
  const mean = build(`function mean(a, b, c) { "use robust local";\nreturn a / b / c; }`);
  const heard = heardIn(() => mean(1, 1, null));
  expect(heard).toStrictEqual([
    {
      kind: "zero-division",
      outcome: "repaired",
      file: "case.js",
      line: 2,
      column: 8,
      count: 1,
      function: "mean",
      operator: "/",
      message: "case.js:2:8 the divisor of / is zero; repaired (in mean)",
      types: "number,null",
      sourceHash: expect.stringMatching(/^[0-9a-f]{16}$/),
      mode: "local",
      siteType: "operation",
      nth: 1,
    },
  ]);
  expect(faults()).toStrictEqual(heard);
});

test("a listener for every fault hears the types of each", () => {
  const add = build(`(a, b) => { "use robust local"; return a + b; }`);
  const heard = heardIn(() => [add(undefined, 1), add(1, undefined)], { every: true });
  expect(heard.map(({ types }) => types)).toEqual(["undefined,number", "number,undefined"]);
});

test("the expected number of arguments is given in flat fields too", () => {
  const ops = context(
    { round: (a) => a, sum: (a, ...rest) => a + rest.length },
    { arity: { round: [1, 2] } },
  );
  const run = build(`(ops) => { "use robust local"; ops.round(); ops.sum(); }`);
  expect(heardIn(() => run(ops)).map((record) => [record.minArguments, record.maxArguments])).toEqual([
    [1, 2],
    [1, undefined],
  ]);
});

test("a computed name stays out of the message", () => {
  const run = build(`(o, name) => { "use robust local"; o[name](); }`);
  const [record] = heardIn(() => expect(() => run({}, "secret")).toThrow(TypeError));
  expect(record).toMatchObject({
    computed: true,
    message: "case.js:1:36 missing-method at a call with a computed name; unrepaired",
  });
});

test("a listener's rejection is handled", () => {
  const then = jest.fn();
  const stop = onFault(() => ({ then }));
  build(`(n) => { "use robust local"; return 1 / n; }`)(0);
  stop();
  expect(then.mock.calls).toEqual([[undefined, expect.any(Function)]]);
});
