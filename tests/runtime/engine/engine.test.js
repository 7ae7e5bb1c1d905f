const { configure, defaultStrategies, faults, repairs, swap, zeroDivision } = require("to-robust");
const { build } = require("../../support/compile");

const savedLines = () => repairs().map(({ place }) => place.line);

describe.each([
  ["a return", `function f(then) { "use robust"; const v = 1 / 0; then(); return v; }`],
  [
    "an early return",
    `function f(then) { "use robust"; for (const v of [1 / 0]) try { return v; } finally { then(); } }`,
  ],
  ["no return", `function f(then) { "use robust"; 1 / 0; then(); }`],
  ["a callback", `function f(then) { "use robust"; [0].map((z) => 1 / z); then(); }`],
  ["a constructor", `(then) => new (class { constructor() { "use robust"; 1 / 0; then(); } })()`],
  [
    "a constructor's return",
    `(then) => new (class { constructor() { "use robust"; if (1 / 0 === 0) return then(); } })()`,
  ],
  ["an await", `async function f(then) { "use robust"; 1 / 0; await null; then(); }`],
  [
    "a returned promise",
    `async function f(then) { "use robust"; 1 / 0; return Promise.resolve().then(then); }`,
  ],
  ["a generator", `(then) => [...(function* () { "use robust"; yield 1 / 0; then(); })()]`],
  ["rerun", `function f(then) { "use robust rerun"; 1 / 0; then(); }`],
])("with %s", (_, source) => {
  test("a call's fixes are saved only once it has ended well", async () => {
    const f = build(source);
    const error = new Error("mine");
    const failing = () => {
      throw error;
    };
    await expect((async () => f(failing))()).rejects.toBe(error);
    let during;
    await f(() => void (during = savedLines()));
    expect([during, savedLines()]).toEqual([[], [1]]);
  });
});

test("a return that a finally cancels leaves no value behind", () => {
  expect(
    build(`function f(z) { "use robust"; done: try { return 1 / z; } finally { break done; } }`)(0),
  ).toBeUndefined();
});

test("a saved fix spares the search, and applies only when its fault recurs", () => {
  const candidates = jest.fn(zeroDivision({ value: 9 }).candidates);
  configure({ strategies: [{ name: "counted", candidates }] });
  const f = build(`(a, b) => { "use robust"; return a / b; }`);
  expect([f(1, 0), f(2, 0), f(6, 3), f("6", "2")]).toEqual([9, 9, 2, 3]);
  expect(candidates).toHaveBeenCalledTimes(1);
});

test("nothing is saved with saveRepairs off", () => {
  configure({ saveRepairs: false });
  expect([build(`() => { "use robust"; return 1 / 0; }`)(), repairs()]).toEqual([0, []]);
});

test("the cheapest fix wins, whichever strategy has it", () => {
  const cheap = {
    name: "cheap",
    candidates: ({ site }) => [{ atoms: [swap(site, { run: ({ left }) => left })], cost: 0 }],
  };
  configure({ strategies: [...defaultStrategies, cheap] });
  expect(build(`() => { "use robust"; return 5 / 0; }`)()).toBe(5);
});

test("one fault past maxAttempts throws for the first, and saves nothing", () => {
  configure({ maxAttempts: 2 });
  const f = build(
    `(list) => { "use robust"; list.indexof(1); list.indexof(2); 1 / 0; list.fitler(Boolean); }`,
  );
  const fault = expect.objectContaining({ method: "indexof" });
  expect(() => f([])).toThrow(expect.objectContaining({ name: "TypeError", fault }));
  expect(repairs()).toEqual([]);
});

test("a fault that plain JavaScript throws for is left to a catch in the same function", () => {
  const f = build(`(z) => { "use robust"; const seen = [];
    try { seen.push(1 / z); [].fitler(Boolean); } catch (error) { seen.push(error.name); }
    try { 1n / BigInt(z); } catch (error) { seen.push(error.name); }
    try { seen.push((() => [1].indexof(1))()); } catch {}
    return seen; }`);
  expect(f(0)).toEqual([0, "TypeError", "RangeError", 0]);
});

test("a site outside any call is repaired and saved at once", () => {
  const callbacks = [];
  const f = build(
    `function f(callbacks, a = 1 / 0) { "use robust";\ncallbacks.push(() => 2 / a); throw new Error(); }`,
  );
  expect(() => f(callbacks)).toThrow();
  expect(savedLines()).toEqual([1]);
  expect([callbacks[0](), savedLines()]).toEqual([0, [1, 2]]);
});

test("recursive and concurrent calls keep separate accounts", async () => {
  const recursive = build(
    `function f(isOuter) { "use robust"; if (!isOuter) return 1 / 0;\n2 / 0; f(); throw new Error(); }`,
  );
  expect(() => recursive(true)).toThrow();
  const concurrent = build(
    `async (fails) => { "use robust";\n\nif (fails) 1 / 0; else\n2 / 0; await null; if (fails) throw 1; }`,
  );
  await Promise.allSettled([concurrent(true), concurrent(false)]);
  expect(savedLines()).toEqual([1, 4]);
  expect(faults()).toHaveLength(4);
});
