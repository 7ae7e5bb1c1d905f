// Small ways in which code under the engine could be told from plain code.
const { configure, defaultStrategies, faults, repairs, returnEarly, swap } = require("to-robust");
const { build } = require("../../support/compile");

test.each(["global", "rerun"])("after a fault, `then` of an async result is read once (%s)", async (mode) => {
  const f = build(`async (result, zero) => { "use robust ${mode}"; 1 % zero; return result; }`);
  for (const then of [undefined, (resolve) => resolve("settled")]) {
    const get = jest.fn(() => then);
    const withGetter = Object.defineProperty({}, "then", { get });
    const proxy = new Proxy({}, { get, has: get });
    for (const result of [withGetter, proxy])
      expect((await f(result, 0)) === (then ? "settled" : result)).toBe(true);
    expect(get).toHaveBeenCalledTimes(2);
  }
});

test("a guarded call does not look Reflect.apply up", () => {
  const f = build(`(g) => { "use robust rerun"; return g(1); }`);
  const { apply } = Reflect;
  Reflect.apply = undefined;
  try {
    var result = f((one) => one + 1);
  } finally {
    Reflect.apply = apply;
  }
  expect(result).toBe(2);
});

test("a guarded call takes a spread of 100,000 arguments", () => {
  const f = build(`(list) => { "use robust rerun"; return [].push(...list); }`);
  expect(f(Array(100_000).fill(1))).toBe(100_000);
});

describe.each([
  ["a promise", Promise.resolve()],
  ["a thenable", { then() {} }],
])("%s that is thrown is a suspension", (_, waiting) => {
  const thrownBy = (block) => {
    try {
      block();
    } catch (thrown) {
      return { thrown };
    }
  };

  test("and passes with no record and no second run", () => {
    configure({ strategies: [...defaultStrategies, returnEarly({ value: null })] });
    const read = jest.fn(() => {
      throw waiting;
    });
    expect(thrownBy(() => build(`(read) => { "use robust rerun"; return read(); }`)(read)).thrown).toBe(
      waiting,
    );
    expect([read.mock.calls.length, faults(), repairs()]).toEqual([1, [], []]);
  });

  test("and no saved guard swallows it", () => {
    const guard = ({ site }) => [{ atoms: [swap(site, { result: "guarded" })], cost: 1 }];
    configure({ strategies: [{ name: "guard", candidates: guard }] });
    const f = build(`(read) => { "use robust rerun"; return read(); }`);
    expect(f(() => JSON.parse("{"))).toBe("guarded");
    const suspend = () => {
      throw waiting;
    };
    expect(thrownBy(() => f(suspend)).thrown).toBe(waiting);
  });
});
