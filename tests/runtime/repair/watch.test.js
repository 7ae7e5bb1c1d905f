const { configure, faults, onFault, protect, watch } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { build, MODES } = require("../../support/compile");

const ratioIn = (mode = "global") => build(`function ratio(a, b) { "use robust ${mode}"; return a / b; }`);
const summary = ({ faults }) => faults.map(({ kind, outcome, count }) => [kind, outcome, count]);

describe("watch", () => {
  test.each(MODES)("gives the value, and the faults of this run alone (%s)", (mode) => {
    const ratio = ratioIn(mode);
    const run = (b) => watch(() => protect(() => ratio(6, b) + ratio(6, b)));
    expect(run(2)).toEqual({ value: 6, faults: [] });
    for (let time = 0; time < 2; time++) expect(summary(run(0))).toEqual([["zero-division", "repaired", 2]]);
    expect(faults()[0].count).toBe(4);
  });

  test("nests, and an outer block sees what an inner one does", () => {
    const ratio = ratioIn();
    const outer = watch(() => [ratio(undefined, 1), watch(() => ratio(1, 0))][1]);
    expect(summary(outer.value)).toEqual([["zero-division", "repaired", 1]]);
    expect(outer.faults.map(({ kind }) => kind)).toEqual(["undefined-operand", "zero-division"]);
  });

  test("ends with its block's synchronous run, however that ends", async () => {
    const ratio = ratioIn();
    const outer = watch(() => {
      expect(() => watch(() => JSON.parse("{"))).toThrow(SyntaxError);
      return Promise.resolve(ratio(1, 0)).then(() => ratio(undefined, 1));
    });
    await outer.value;
    expect(summary(outer)).toEqual([["zero-division", "repaired", 1]]);
  });

  test("warns once that it cannot follow a promise", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    watch(async () => {});
    configure({ warn: true });
    watch(() => ({ then: "no method" }));
    expect(warn).not.toHaveBeenCalled();
    watch(async () => {});
    watch(async () => {});
    expect(warn.mock.calls).toEqual([[expect.stringContaining('watchAsync from "to-robust/server"')]]);
  });

  test("sees faults that are only observed, and those of lambdas", () => {
    expect(summary(watch(() => lambda(["x"], "1 / x")(0)))).toEqual([["zero-division", "repaired", 1]]);
    configure({ observe: true });
    expect(summary(watch(() => ratioIn()(1, 0)))).toEqual([["zero-division", "observed", 1]]);
  });
});

describe("a listener to every fault", () => {
  test("hears each with its count, beside one that hears the first", () => {
    const [first, every] = [[], []];
    const stops = [
      onFault(({ count }) => first.push(count)),
      onFault(({ count }) => every.push(count), { every: true }),
    ];
    [1, 2, 3].forEach(ratioIn().bind(null, 1, 0));
    stops.forEach((stop) => stop());
    expect([first, every]).toEqual([[1], [1, 2, 3]]);
  });

  test("may fault itself", () => {
    const ratio = ratioIn();
    const listener = jest.fn(() => ratio(1, 0));
    const stop = onFault(listener, { every: true });
    ratio(1, 0);
    stop();
    expect([listener.mock.calls.length, faults()[0].count]).toEqual([1, 2]);
  });
});

test.each([
  [() => watch(1), /watch: the block must be a function/],
  [() => onFault(() => {}, { every: 1 }), /onFault: "every" must be true or false, not 1/],
  [() => onFault(() => {}, { each: true }), /onFault: unknown option "each"/],
  [() => onFault(() => {}, true), /onFault: the options must be an object/],
])("a bad argument is named: %s", (call, message) => {
  expect(call).toThrow(message);
});
