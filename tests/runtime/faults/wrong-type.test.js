const robust = require("to-robust");
const { inEveryMode, wideFunction } = require("../../support/wide");

const kinds = () => [...new Set(robust.faults().map(({ kind }) => kind))];

test.each([
  ["v.toFixed(1)", " 2.25e1 ", "22.5"],
  ["v.toPrecision(2)", "-1", "-1.0"],
  ["v.toFixed(1)", " ", ""],
  ["v.toFixed(1)", "12 kg", ""],
  ["v.toFixed(1)", "Infinity", ""],
  ["v.toFixed(1)", true, ""],
  ["v.getUTCMonth()", "2021-02-03", 1],
  ["v.getTime()", "3 Feb 2021 00:00 GMT", Date.UTC(2021, 1, 3)],
  ["v.toISOString()", 86_400_000, "1970-01-02T00:00:00.000Z"],
  ["v.toISOString()", "Room 12", ""],
  ["v.toISOString()", "1234.5", ""],
  ["v.toISOString()", 1e20, ""],
  ["v.padStart(3, '0')", 7, "007"],
  ["v.slice(1)", 123n, "23"],
  ["v.toUpperCase()", false, "FALSE"],
  ["v.toUpperCase()", NaN, ""],
  ["v.trim()", {}, ""],
  ["v.join('-')", "ab", "ab"],
  ["v.join('-')", 0, "0"],
  ["v.join('-')", {}, ""],
  ["v.filter(Boolean)", "ab", []],
  ["v.slice(1).map(String)", Object.create(null), []],
  ["v.reduce(Math.max, 3)", 5, 3],
  ["[...v]", {}, []],
  ["v && Math.max(1, ...v)", 2, 1],
  ["{ for (const x of v ?? []) return x; }", true, undefined],
])("%s of %p", (body, value, result) => {
  expect([inEveryMode(`(v) => ${body}`, value), kinds()]).toEqual([result, ["wrong-type"]]);
});

test.each([
  ["v.map(String)", new Set()],
  ["v.map(String)", new (class {})()],
  ["v.map(String)", Math],
  ["v.map(String)", () => {}],
  ["v.trim()", []],
  ["v.values()", { values: [] }],
  ["v.push(1)", "text"],
  ["v.setFullYear(2000)", "2021-02-03"],
  ["v.getFullYear()", "soon"],
  ["v[['trim'][0]]()", 1],
  ["{ v.replace('/login', ''); }", {}],
  ["[...v]", new Date(0)],
])("%s of %p throws as before", (body, value) => {
  expect(() => wideFunction(`(v) => ${body}`, "local")(value)).toThrow(TypeError);
  expect(kinds()).not.toContain("wrong-type");
});

test("arguments that the neighbouring type's method refuses give plain code's error", () => {
  expect(() => wideFunction("(v, text) => v.search(text)", "local")(5, "c++")).toThrow(
    "Number.search is not a function",
  );
});

test("whatever can be iterated is left alone", async () => {
  const own = {
    *[Symbol.iterator]() {
      yield 1;
    },
  };
  expect(inEveryMode("(a, b, c) => [...a, ...b, ...c]", "x", new Set([2]), own)).toEqual(["x", 2, 1]);
  const first = wideFunction("async (v) => { for await (const x of v) return x; }", "global");
  expect([
    await first({
      async *[Symbol.asyncIterator]() {
        yield 3;
      },
    }),
    kinds(),
  ]).toEqual([3, []]);
});

test("a misspelling binds first, and a catch comes first", () => {
  expect([inEveryMode("(v) => v.filter()", { fitler: () => "bound" }), kinds()]).toEqual([
    "bound",
    ["missing-method"],
  ]);
  expect(inEveryMode("(v) => { try { return [...v, v.trim()]; } catch { return 'mine'; } }", 1)).toBe("mine");
});

test("its record names the method and the types, and holds no value", () => {
  wideFunction("(v) => v.toFixed(1)", "global")("4242");
  const [record] = robust.faults();
  expect(record).toMatchObject({ kind: "wrong-type", method: "toFixed", types: "string,number" });
  expect(record.message).toContain("a value of type string has no method toFixed; repaired");
  expect(JSON.stringify([record, robust.repairs()])).not.toContain("4242");
  expect(robust.repairs()[0]).toMatchObject({
    strategy: "convertValue",
    atoms: [{ action: { convert: true } }],
  });
});

test("a strategy is given the value, the method and the arguments", () => {
  const echo = {
    name: "echo",
    candidates: ({ kind, site }) =>
      kind === "wrong-type"
        ? [{ atoms: [robust.swap(site, { run: (f) => [f.value, f.method, f.args] })], cost: 0 }]
        : [],
  };
  robust.configure({ strategies: [echo, ...robust.defaultStrategies] });
  expect(inEveryMode("(v) => v.toFixed(2)", "1")).toEqual(["1", "toFixed", [2]]);
});

test("without convertValue it throws, with its record", () => {
  robust.configure({ strategies: [robust.emptyValue()] });
  expect(() => wideFunction("(v) => v.trim()", "local")(1)).toThrow(
    expect.objectContaining({
      message: "Number.trim is not a function",
      fault: expect.objectContaining({ kind: "wrong-type" }),
    }),
  );
});
