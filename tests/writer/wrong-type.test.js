const { fixedBody, fixRound, inFunction } = require("../support/writer");

const DAY = "2020-03-04T00:00:00Z";

describe.each([false, true])("from faults: %s", (fromFaults) => {
  test.each([
    ["return a.toFixed(2);", ["3.5", 2], "return Number(a).toFixed(2);"],
    ["return see(a).trim();", [12, " b "], "return String(see(a)).trim();"],
    ["return a.getUTCFullYear();", [DAY, new Date(0)], "return new Date(a).getUTCFullYear();"],
    ["return a.map(String);", [{}, [1]], "return (Array.isArray(a) ? a : []).map(String);"],
    [
      "return a.filter(Boolean).length;",
      [404, [1]],
      "return (Array.isArray(a) ? a : []).filter(Boolean).length;",
    ],
    ["return see(a).map(String);", [{}, [1]], 'return (withMethod(see(a), "map") ?? []).map(String);'],
    ["a.forEach(see);", [{}, new Set([1])], '(withMethod(a, "forEach") ?? []).forEach(see);'],
    ["return a.join();", ["poetry", [1, 2]], 'return (typeof a === "string" ? [a] : a).join();'],
    ["return a.includes(1);", [12, [2], "1"], 'return (typeof a === "number" ? String(a) : a).includes(1);'],
    ["return a.toFixed(1);", ["soon", "3.25", 2, {}], 'return numberOrMissing(a)?.toFixed(1) ?? "";'],
    [
      "return a.toISOString();",
      ["Room 12", DAY, 0, new Date(0)],
      'return dateOrMissing(a)?.toISOString() ?? "";',
    ],
    ["return a.trim();", [{}, " b "], 'return (withMethod(a, "trim") ?? "").trim();'],
    ["return [...a];", [{}, new Set([1]), "ab"], "return [...withMethod(a, Symbol.iterator) ?? []];"],
    ["return a?.toFixed(1);", ["1", null], "return (a == null ? a : Number(a))?.toFixed(1);"],
    ["return a.toFixed(1);", ["1", null], 'return (a == null ? a : Number(a))?.toFixed(1) ?? "";'],
    [
      "return a.n.toFixed(1);",
      [{ n: "1" }, null],
      'return (a?.n == null ? a?.n : Number(a?.n))?.toFixed(1) ?? "";',
    ],
    ["return see(a)?.toFixed(1);", ["1", null], "return numberOrMissing(see(a))?.toFixed(1);"],
    ["return a.trim();", [1, null], 'return String(a ?? "").trim();'],
    ["return a.map(String);", [1, null, [1]], "return (Array.isArray(a) ? a : []).map(String);"],
  ])("%j is fixed for %j", (body, values, expected) => {
    expect(
      fixedBody(
        body,
        values.map((value) => [value]),
        { fromFaults },
      ),
    ).toBe(expected);
  });
});

test("data that is converted at times, and at others counts as missing, gets both", () => {
  expect(fixedBody("return a.trim();", [[1], [{}], [" b "]])).toBe(
    'return (withMethod(typeof a === "number" ? String(a) : a, "trim") ?? "").trim();',
  );
});

test.each([
  ["const Number = 1; return a.toFixed(1);", /Number is shadowed/],
  ["return see(+a)?.trim();", /evaluated twice/],
])("%j is left out, with its reason", (body, reason) => {
  const source = inFunction(body);
  expect(fixRound(source, [["1"]])).toMatchObject({ text: source, reasons: [expect.stringMatching(reason)] });
});
