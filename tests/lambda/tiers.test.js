// Closures, generated code and specialised code must not be told apart, nor a shortcut from the long way.
const fc = require("fast-check");
const closures = require("../../lambda/closures/build");
const cache = require("../../lambda/generated/cache");
const calls = require("../../plugin/standalone/given-calls");
const { LambdaHost } = require("../../lambda/host");
const hot = require("../../lambda/hot/specialise");
const { makeLambda } = require("../../lambda/make");
const robust = require("../../runtime/index");
const helpers = require("../../runtime/helpers");
const { parameters } = require("../properties/runs");
const { compile, evaluate } = require("../support/compile");
const { scenario } = require("./scenarios");

const { add, configure, context, defaultStrategies, protect, swap, watch } = robust;

const RUNS = parameters(250);

const READY = compile(`return (a, b) => { "use robust ready"; return a / b; };`);
const ready = evaluate(READY, { require: () => helpers });

/** It has every sort of fix that may not be remembered, and logs all that it is asked. */
function customStrategies(log) {
  const validate = (_, next) => {
    log.push(`validate ${next.kind} ${next.site.column}`);
    return next.kind !== "thrown";
  };
  const candidates = (fault) => {
    const { kind, site, statement } = fault;
    log.push(`ask ${kind} ${site.type} ${site.line}:${site.column}`);
    const run = () => log.push(`run ${kind}`);
    if (kind !== "thrown") {
      const fixes = [{ atoms: [swap(site, { run })] }, { atoms: [swap(site, { result: 7 })], validate }];
      return site.column % 4 < 2 ? [{ ...fixes[site.column % 4], cost: 0 }] : [];
    }
    return [
      { atoms: [swap(site, { result: 9 })], cost: 1, validate },
      { atoms: [add(statement, { source: "x = y = 1" })], cost: 2 },
      { atoms: [robust.remove(statement)], cost: site.column % 2 ? 0 : 3 },
    ];
  };
  return [...defaultStrategies, { name: "custom", candidates }, robust.returnEarly({ value: -1 })];
}

const valueStrategies = () => [
  robust.zeroDivision({ value: 1 }),
  robust.undefinedOperand({ value: 3 }),
  robust.fitArguments({ pad: 4 }),
  robust.finiteResult({ value: 5 }),
  ...defaultStrategies,
];

/** All that can be seen of one lambda's life. */
function live({ body, mode, wide, strategies, events }, hotCalls) {
  configure({ strategies: defaultStrategies, observe: false, warn: false });
  const log = [];
  let pending;
  let isObserving = false;
  let isInside = false;
  const logged = (name, work) => (a, b) => {
    log.push([name, a, b]);
    pending?.();
    pending = undefined;
    return work(a, b);
  };
  const ops = {
    add: logged("add", (a, b) => a + b),
    div: logged("div", (a, b) => a / b),
    log: (a) => Math.log(a),
    fail: logged("fail", (a) => (a ? a : 1n / 0n)),
    size: 3,
    again(a) {
      if (isInside) return a;
      isInside = true;
      try {
        return f(a, 0);
      } finally {
        isInside = false;
      }
    },
  };
  const util = { twice: logged("twice", (a) => a * 2) };
  const changes = {
    define: () => (ops.ad = logged("ad", () => 11)),
    forget: () => delete ops.ad,
    replace: () => (ops.add = (a) => a - 1),
    remove: () => delete ops.div,
    nearer: () => (ops.dv2 = ops.l = (a) => a),
    register: () => context(ops, { maxDistance: 1, arity: { add: [1, 3] } }),
    observe: () => configure({ observe: (isObserving = !isObserving) }),
    restrategise: () => configure({ strategies: valueStrategies() }),
  };
  const options = {
    mode,
    wide,
    contexts: { ops },
    scope: { k: 3, util, ready, half: logged("half", (a) => a / 2) },
    strategies: { values: valueStrategies(), custom: customStrategies(log) }[strategies],
  };
  const f = makeLambda(["x", "y"], body, options, hotCalls);
  const around = { watch, protect: (block) => protect(block, { contexts: [util] }) };

  for (const { call, times = 1, within, change, isDuringCall } of events) {
    // A lambda looks up a context after a call's arguments, and compiled code before them.
    if (isDuringCall && change !== "register") pending = changes[change];
    else if (change) changes[change]();
    for (let time = 0; call && time < times; time++) {
      try {
        log.push(within ? around[within](() => f(...call)) : f(...call), f.faults);
      } catch (error) {
        // V8 quotes the generated text of what it cannot iterate.
        const message = error.message.replace(/^.* is not iterable.*/s, "not iterable");
        log.push([error.name, message, error.fault], f.faults);
      }
    }
  }
  return { log, repairs: f.repairs, source: f.source };
}

/** With the plugin's own rewrites alone, and every fault met the long way. */
function liveSlowly(life) {
  const spies = [
    jest.spyOn(closures, "buildClosures").mockReturnValue(undefined),
    jest.spyOn(calls, "rewriteGivenCall").mockReturnValue(undefined),
    jest.spyOn(LambdaHost.prototype, "mayLearn").mockReturnValue(false),
  ];
  try {
    return live(life, Infinity);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test("every tier gives the same results, errors, faults, repairs and source", () => {
  jest.spyOn(cache, "cachedCode").mockReturnValue(undefined);
  const specialised = jest.spyOn(hot, "specialise");
  const taken = jest.spyOn(LambdaHost.prototype, "take");
  let [shortcuts, promotions] = [0, 0];
  fc.assert(
    fc.property(scenario, (life) => {
      const expected = liveSlowly(life);
      for (const hotCalls of [Infinity, 0, 3]) expect(live(life, hotCalls)).toEqual(expected);
      shortcuts += taken.mock.calls.splice(0).length;
      promotions += specialised.mock.calls.splice(0).length;
    }),
    RUNS,
  );
  expect(Math.min(shortcuts, promotions)).toBeGreaterThan(RUNS.numRuns);
});

describe.each(["global", "local"])("a wide lambda in %s mode", (mode) => {
  // Closures cover none of these bodies, so a new lambda is generated code.
  describe.each([
    ["new", Infinity],
    ["hot", 0],
    ["getting hot", 2],
  ])("that is %s", (_, hotCalls) => {
    test.each([
      ["x.toFixed(1)", "2.25", "2.3"],
      ["ops.same(x).trim()", 7, "7"],
      ["same(x.join())", "a", "a"],
      ["given.trim()", undefined, "5"],
      ["[...same(x)]", 7, []],
      ["let n = 0; for (const each of x) n++; return n;", {}, 0],
    ])("repairs the wrong type in %s", (body, value, expected) => {
      const same = (given) => given;
      const options = { mode, wide: true, contexts: { ops: { same } }, scope: { same, given: 5 } };
      const f = makeLambda(["x"], body, options, hotCalls);
      expect(Array.from({ length: 5 }, () => f(value))).toEqual(Array(5).fill(expected));
      const { faults } = watch(() => f(value));
      expect([faults.map(({ kind }) => kind), f.faults]).toEqual([["wrong-type"], 6]);
    });
  });
});
