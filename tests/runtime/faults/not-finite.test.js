const { configure, context, faults, finiteResult, repairs } = require("to-robust");
const { build, MODES } = require("../../support/compile");
const { inEveryMode, wideFunction } = require("../../support/wide");

test.each([
  "Math.sqrt(-ten)",
  "Math.log(ten - 10)",
  "Math.exp(ten * 100)",
  "Math.round([][0])",
  "Math.max(...[])",
  "Math.min()",
  "Math.hypot(ten, NaN, Infinity - Infinity)",
  "Math['sq' + 'rt'](-ten)",
  "Math.sqrtt(-ten)",
  "Math.sqrt(-ten).valueOf()",
  "ten ** 400",
  "(-ten) ** 0.5",
  "10 ** 400",
  "(ten **= 400)",
  "{ const { log } = Math; return log(-ten); }",
  "{ const r = Math.log(0); return isNaN(r) ? 'n/a' : r; }",
])("%s yields 0", (body) => {
  expect(inEveryMode(`(ten) => ${body}`, 10)).toBe(0);
  expect(faults().at(-1)).toMatchObject({ kind: "not-finite", outcome: "repaired" });
});

test.each([
  "Math.max(Infinity, ten)",
  "Math.abs(...[-Infinity])",
  "Math.floor('Infinity')",
  "Infinity ** ten",
  "Math.max(ten = Infinity, ten = 1)",
  "parseInt('')",
  "2n ** BigInt(ten)",
  "Number.isFinite(Math.log(0))",
  "{ const r = 1 + Math.sqrt(-ten); return isNaN(r) ? 'none' : r; }",
  "ten ** 400 === Infinity",
  "{ const Math = { sqrt: () => NaN }; return Math.sqrt(1); }",
])("%s is no fault", (body) => {
  const source = `(ten) => ${body}`;
  expect([inEveryMode(source, 10), faults()]).toEqual([wideFunction(source)(10), []]);
});

test.each(MODES)("in %s mode, a context's method is held to it, and no other", (mode) => {
  const f = wideFunction(
    "(ops, x) => [ops.log(x), ops.lg(x), ops.log(Infinity), isFinite(ops.log(x))]",
    mode,
  );
  expect(f(context({ log: Math.log }), 0)).toEqual([0, 0, Infinity, false]);
  expect(wideFunction("(o) => o.log(0)", mode)({ log: Math.log })).toBe(-Infinity);
});

test("code that is not wide is left alone", () => {
  const f = build(`(ops) => { "use robust"; return [Math.log(0), ops.log(0), 10 ** 400]; }`);
  expect(f(context({ log: Math.log }))).toEqual([-Infinity, -Infinity, Infinity]);
});

test("finiteResult sets the value, and the records name the function or the operator", () => {
  configure({ strategies: [finiteResult({ value: 1 })] });
  expect(wideFunction("(x) => [Math.log(x), x ** 0.5]", "global")(-1)).toEqual([1, 1]);
  expect(faults()).toMatchObject([{ method: "log" }, { operator: "**" }]);
  expect(repairs().map(({ atoms }) => atoms[0].action)).toEqual([{ result: 1 }, { result: 1 }]);
  expect(() => finiteResult({ valeu: 1 })).toThrow(/finiteResult: unknown option "valeu"/);
});

test("observed, the result stays", () => {
  configure({ observe: true });
  expect([inEveryMode("(x) => Math.sqrt(x)", -1), faults()[0].outcome]).toEqual([NaN, "observed"]);
});
