const robust = require("to-robust");
const { readRecord } = require("../../writer/records.ts");
const { fixed, fixRound, inFunction, write } = require("../support/writer");

const ops = robust.context({ add: (a, b) => a + b, neg: (a) => -a });

const CASES = [
  ["return a / b / c;", [1, 1, 0]],
  ["return a % b;", [1n, 0n]],
  ["return a.n + a.m;", [{ n: 1 }]],
  ["a.n++;", [{}]],
  ["return a.fitler(Boolean);", [[0, 1]]],
  ["return [ops.add(a), ops.neg(a, b)];", [1, 2]],
  ["return ops[a](1, 2);", ["ad"]],
  ["return Math.log(a);", [0]],
  ["return a.v.p.map(String).length;", [{}]],
  ["for (const x of a) see(x);", [null]],
  ["const { v: { p } } = a;\n  return p;", [{}]],
  ["const { v: { p } } = a;\n  return p;", [{ v: null }]],
];

describe.each(["local", "global", "rerun"])("the faults of %s code", (all) => {
  test.each(CASES)("give %j the fix that its repairs give", (body, args) => {
    const source = inFunction(body);
    const fromRepairs = fixed(source, [args], { scope: { ops } });
    expect(fixed(source, [args], { scope: { ops }, plugin: { all, wide: true }, fromFaults: true })).toBe(
      fromRepairs,
    );
  });
});

test("a call with no arguments in Local code becomes the 0 that it gave", () => {
  const options = { scope: { ops }, plugin: { all: "local" }, fromFaults: true };
  expect(fixed(inFunction("return ops.neg() + 1;"), [[]], options)).toBe(inFunction("return 0 + 1;"));
});

test("a fault that was only observed stands for the default repair", () => {
  robust.configure({ observe: true });
  expect(fixRound(inFunction("return a / b;"), [[1, 0]], { fromFaults: true }).text).toContain(
    "b === 0 ? 0 : a / b",
  );
});

test("an exception stands for a repair only where the default strategy has one", () => {
  const source = inFunction("return divide(a, b);");
  const options = { plugin: { all: "rerun" }, fromFaults: true };
  expect(fixed(source, [[1n, 0n]], { ...options, scope: { divide: (a, b) => a / b } })).toContain(
    "unlessDividedByZero",
  );
  robust.configure({ strategies: [robust.skipStatement()] });
  expect(fixRound(source, [["{"]], { ...options, scope: { divide: JSON.parse } })).toMatchObject({
    text: source,
    reasons: [expect.stringMatching(/no default repair/)],
  });
});

test("a fault that was not repaired is left as it is", () => {
  robust.configure({ strategies: [] });
  const source = inFunction("return a / b;");
  expect(fixRound(source, [[1, 0]], { fromFaults: true })).toMatchObject({
    text: source,
    reasons: [expect.any(String)],
  });
});

test("a saved repair comes before the default that a fault stands for", () => {
  robust.configure({ strategies: [robust.zeroDivision({ value: 7 })] });
  const source = inFunction("return a / b;");
  const [faults, repairs] = [true, false].map(
    (fromFaults) => fixRound(source, [[1, 0]], { fromFaults }).records,
  );
  expect(write(source, [...faults, ...repairs])).toMatchObject({
    text: inFunction("return b === 0 ? 7 : a / b;"),
    unwritten: [],
  });
});

test("the values that were missing are named as the source spells them", () => {
  const source = inFunction("const { v: { p } } = a;\n  return [a.w\n    .q.r, a.n + a.m, [...a.list], p];");
  const { records } = fixRound(source, [[{ w: {}, n: 1 }], [{ w: { q: null }, n: 1 }]]);
  expect(
    write(source, records).optional.map(({ text, line, wasMissingAs }) => [text, line, ...wasMissingAs]),
  ).toEqual([
    ["v", 2, "undefined"],
    ["a.w.q", 3, "null", "undefined"],
    ["a.m", 4, "undefined"],
    ["a.list", 4, "undefined"],
  ]);
});

test.each([
  [{ sourceHash: undefined }, /no "sourceHash"/],
  [{ line: "1; evil()" }, /"line" is missing or malformed/],
  [{ kind: "constructor" }, /"kind" is missing or malformed/],
  [{ siteType: "__proto__" }, /"siteType" is missing or malformed/],
  [{ types: ["number"] }, /"types" is missing or malformed/],
])("a fault's record with %j is refused", (change, problem) => {
  fixRound(inFunction("return a / b;"), [[1, 0]]);
  expect(readRecord({ ...robust.faults()[0], ...change })).toEqual({
    problem: expect.stringMatching(problem),
  });
});

test("a fault's numbers may have been stored as text, and absent fields as null", () => {
  fixRound(inFunction("return a / b;"), [[1, 0]]);
  const [fault] = robust.faults();
  const asText = Object.fromEntries(Object.entries(fault).map(([name, value]) => [name, String(value)]));
  expect(readRecord({ ...asText, method: null })).toEqual({ request: readRecord(fault).request });
});
