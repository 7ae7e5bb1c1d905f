const { build } = require("../../support/compile");

let robust;
// How calls are checked depends on how many contexts the runtime has seen.
beforeEach(() => {
  jest.resetModules();
  robust = require("to-robust");
  robust.configure({ warn: false });
});

const pair = () => ({ pair: (a, b) => [a, b] });
const callWithOne = () => build(`(ops) => { "use robust local"; return ops.pair(1); }`);

test("each of many contexts is one from the moment that it is registered", () => {
  const call = callWithOne();
  const registered = [];
  for (let count = 0; count < 7; count++) {
    const ops = Object.freeze(pair());
    expect(call(ops)).toEqual([1, undefined]);
    registered.push(robust.context(ops));
    expect(registered.map(call)).toEqual(registered.map(() => [1, 0]));
  }
});

test("protect makes contexts for its block, nests, and ends however the block does", async () => {
  const call = callWithOne();
  const [outer, inner] = [pair(), pair()];
  const fitted = () => [outer, inner].map((ops) => call(ops)[1] === 0);
  const failing = () => {
    expect(fitted()).toEqual([true, true]);
    throw new RangeError();
  };
  const later = robust.protect(
    async () => {
      expect(() => robust.protect(failing, { contexts: [inner] })).toThrow(RangeError);
      expect(fitted()).toEqual([true, false]);
      await null;
      return fitted();
    },
    { contexts: [outer] },
  );
  expect([fitted(), await later]).toEqual([
    [false, false],
    [false, false],
  ]);
});

test("a call whose arguments await past the end of protect is plain", async () => {
  const f = build(`async (list) => { "use robust ready"; return list.fitler(await Boolean); }`);
  await expect(robust.protect(() => f([]))).rejects.toThrow(TypeError);
  expect(robust.faults()).toEqual([]);
});

test.each([
  ["a plain list", "(a) => 0", 1],
  ["destructuring", "function ({ a }, /* b = 1 */ [b]) {}", 2],
  ["a default", "(a, b = 1) => 0", undefined],
  ["a rest", "(a, ...more) => 0", undefined],
  ["arguments", "function (a) { return arguments; }", undefined],
  ["a native function", "Math.max", undefined],
])("surplus arguments to %s are cut at %s", (_, method, max) => {
  const ops = robust.context({ m: build(`(${method})`) });
  build(`(ops) => { "use robust local"; ops.m({}, [], 3); }`)(ops);
  expect(robust.faults().map(({ expected }) => expected.max)).toEqual(max ? [max] : []);
});

test("Math can be a context", () => {
  const f = build(`() => { "use robust local"; return [Math.pow(2), Math.pw(2, 3)]; }`);
  expect(robust.protect(f, { contexts: [Math] })).toEqual([1, 8]);
});

test("a declared arity takes the place of length", () => {
  const ops = robust.context({ list: (...args) => args }, { arity: { list: [1, 2] } });
  const call = build(`(ops, args) => { "use robust"; return ops.list(...args); }`);
  expect([[], [7], [7, 8, 9]].map((args) => call(ops, args))).toEqual([[0], [7], [7, 8]]);
});

test.each([
  [() => robust.context(1), /must be an object/],
  [() => robust.context({}, { distance: 1 }), /unknown option "distance"/],
  [() => robust.context({}, { maxDistance: -1 }), /"maxDistance" must be a whole number/],
  [() => robust.context({}, { arity: { m: [1, 2] } }), /names m, which the context does not have/],
  [() => robust.context({ m() {} }, { arity: { m: [2, 1] } }), /must be \[min, max\]/],
  [() => robust.protect(1), /must be a function/],
  [() => robust.protect(() => {}, { contexts: {} }), /an array of objects/],
  [() => robust.zeroDivision({ val: 1 }), /zeroDivision: unknown option "val"/],
])("%s is an error", (call, message) => {
  expect(call).toThrow(message);
});
