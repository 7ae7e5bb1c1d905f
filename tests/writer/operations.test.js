const robust = require("to-robust");
const { fixed, fixedBody, fixRound, inFunction, write } = require("../support/writer");

const _ = undefined;
const prefer = (strategy) => robust.configure({ strategies: [strategy, ...robust.defaultStrategies] });

test.each([
  [
    "return a / b;",
    [
      [1, 0],
      [6, 3],
    ],
    "return b === 0 ? 0 : a / b;",
  ],
  [
    "return a % b;",
    [
      [1n, 0n],
      [7n, 3n],
    ],
    "return b === 0n ? 0n : a % b;",
  ],
  ["return 1 + a / b.length;", [[1, []]], "return 1 + (b.length === 0 ? 0 : a / b.length);"],
  ["return 2 * ((a - 1) / (b));", [[1, 0]], "return 2 * (b === 0 ? 0 : (a - 1) / (b));"],
  ["return(a)/b", [[1, 0]], "return b === 0 ? 0 : (a)/b"],
  ["return (a / 0).toFixed();", [[1]], "return (0).toFixed();"],
  ["return 2 * (a / (b - c));", [[1, 2, 2]], "return 2 * divideOrZero(a, b - c);"],
  ["return see(a) /* all */ % b;", [[1, 0]], "return remainderOrZero(see(a), /* all */ b);"],
  ["return see(a) / // each\n    b;", [[1, 0]], "return divideOrZero(see(a), // each\n    b);"],
  ["return see(a)\n    / b;", [[1, 0]], "return divideOrZero(see(a),\n    b);"],
  [
    "return a / b;",
    [
      [1, "0"],
      [1, null],
      [1, 0],
      [1n, 0n],
      ["4", "2"],
    ],
    "return divideOrZero(a, b);",
  ],
  [
    "return a / b;",
    [
      [1, _],
      [1, 0],
      [_, 2],
    ],
    "return (b ?? 0) === 0 ? 0 : (a ?? 0) / b;",
  ],
  ["a /= b; return a;", [[1, 0]], "a = b === 0 ? 0 : a / b; return a;"],
  ["a.n %= see(b);", [[{ n: 1 }, 0]], "a.n = remainderOrZero(a.n, see(b));"],
  ["return a + b;", [[1, _]], "return a + (b ?? 0);"],
  ["return (a) ** (b || c);", [[_, _, _]], "return (a ?? 0) ** ((b || c) ?? 0);"],
  ["see(a).n -= b;", [[{ n: 1 }, _]], "see(a).n -= b ?? 0;"],
  ["a.n -= b + c;", [[{}, 1, 2]], "a.n = (a.n ?? 0) - (b + c);"],
  ["a[b]--;", [[{}, "k"]], "a[b] = (a[b] ?? 0) - 1;"],
  [
    "return [++a.n, a.m++];",
    [[{}], [{ m: 4 }]],
    "return [a.n = (a.n ?? 0) + 1, (a.m = (a.m ?? 0) + 1) - 1];",
  ],
  ["b.forEach((k) => a[k]++);", [[{}, ["k"]]], "b.forEach((k) => a[k] = (a[k] ?? 0) + 1);"],
  ["a[see(b)]++;", [[{}, "k"]], "const key = see(b);\n  a[key] = (a[key] ?? 0) + 1;"],
  [
    "const key = 2;\n  see(a)[see(b)] += key;",
    [[{}, "k"]],
    "const key = 2;\n  const target = see(a);\n  const key2 = see(b);\n  target[key2] = (target[key2] ?? 0) + key;",
  ],
  [
    "return (see(a).n += see(b));",
    [[{}, 1]],
    'return updateProperty(see(a), "n", (value) => (value ?? 0) + see(b));',
  ],
  ["c = 1\n  a * b", [[_, 1]], "c = 1\n  ;(a ?? 0) * b"],
  [
    "return Math.log(a) + b ** c;",
    [
      [0, -1, 0.5],
      [Infinity, 2, 2],
    ],
    "return finiteOrZero(Math.log, a) + finiteOrZero(Math.pow, b, c);",
  ],
  ["return Math.max(...a);", [[[]], [[1]], [[-Infinity]]], "return finiteOrZero(Math.max, ...a);"],
  [
    "const { max } = Math; return max(...a);",
    [[[]]],
    "const { max } = Math; return finiteOrZero(max, ...a);",
  ],
  ["a **= b; return a;", [[10, 400]], "a = finiteOrZero(Math.pow, a, b); return a;"],
])("%j is fixed", (body, calls, expected) => {
  expect(fixedBody(body, calls)).toBe(expected);
});

test.each([
  ["zeroDivision", 1, "return a / b;", [[1n, 0n]], "return b === 0n ? 1n : a / b;"],
  [
    "zeroDivision",
    1,
    "return see(a) / b;",
    [
      [1n, 0n],
      [1, 0],
    ],
    "return divideOrOne(see(a), b);",
  ],
  ["zeroDivision", '$name;«"', "return see(a) / b;", [[1, 0]], "return divideOrDefault(see(a), b);"],
  [
    "undefinedOperand",
    1,
    "return a / b;",
    [
      [2, _],
      [2, 0],
    ],
    "return b === 0 ? 0 : a / (b ?? 1);",
  ],
  [
    "undefinedOperand",
    1,
    "return a * b;",
    [
      [null, _],
      [_, 3],
    ],
    "return (a === undefined ? 1 : a) * (b ?? 1);",
  ],
  [
    "undefinedOperand",
    1,
    "return see(a) * b;",
    [
      [null, _],
      [_, 3],
    ],
    "return withDefault(see(a), 1) * (b ?? 1);",
  ],
  ["finiteResult", null, "return Math.sqrt(a);", [[-1]], "return finiteOrNull(Math.sqrt, a);"],
])("with %s of %j, %j is fixed", (strategy, value, body, calls, expected) => {
  prefer(robust[strategy]({ value }));
  expect(fixedBody(body, calls)).toBe(expected);
});

test.each([
  ["return a - b;", "return b === undefined ? -1 : a - b;"],
  ["return see(a) - b;", "return unlessMissing(see(a), b);"],
])("a result for the whole of %j is written", (body, expected) => {
  prefer({
    name: "all",
    candidates: ({ site }) => [{ atoms: [robust.swap(site, { result: -1 })], cost: 0 }],
  });
  expect(
    fixedBody(body, [
      [1, _],
      [3, 1],
    ]),
  ).toBe(expected);
});

test("the helper converts an object once, and leaves a BigInt to the author's catch", () => {
  const loud = "const loud = (n) => ({ valueOf: () => see(n) });";
  expect(
    fixed(inFunction(`${loud} return loud(a) / loud(b);`), [
      [1, 0],
      [4, 2],
    ]),
  ).toContain("-(-a)");
  const caught = inFunction('"use robust"; try { return a / b; } catch { return "mine"; }');
  expect(
    fixed(
      caught,
      [
        [1, "0"],
        [1n, 0n],
      ],
      { plugin: {} },
    ),
  ).toContain("divideOrZero(a, b)");
});

test("a division is left out if its fix would hide the NaN that its function tests for", () => {
  const source = inFunction('const r = a / b; return isNaN(r) ? "none" : r;');
  expect(fixRound(source, [[1, 0]])).toMatchObject({
    text: source,
    reasons: [expect.stringMatching(/tests for NaN/)],
  });
});

describe("records from several runs", () => {
  const source = inFunction("return [a / b, a - c];");
  const recordsOf = (...args) => fixRound(source, [args]).records;

  test("are merged, whatever the order of their keys", () => {
    const shuffled = JSON.parse(JSON.stringify(recordsOf(_, 0, 1)), (key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    const { text, unwritten } = write(source, [...recordsOf(1, "0", _), ...shuffled]);
    expect([text, unwritten]).toEqual([
      expect.stringContaining("[divideOrZero(a ?? 0, b), (a ?? 0) - (c ?? 0)]"),
      [],
    ]);
  });

  test("assume nothing if one of them has no types", () => {
    const records = recordsOf(1, 0, _);
    const { text } = write(source, [...records, ...records.map((record) => ({ ...record, seen: _ }))]);
    expect(text).toContain("[divideOrZero(a, b), (a ?? 0) - (c ?? 0)]");
  });
});

describe("a second round", () => {
  const marked = (body) => inFunction(`"use robust";\n  ${body}`);

  test("replaces a test that proved too narrow", () => {
    const first = fixed(marked("return a / b;"), [[1, 0]], { plugin: {} });
    expect(
      fixed(
        first,
        [
          [1, _],
          [1, 0],
        ],
        { plugin: {} },
      ),
    ).toBe(marked("return (b ?? 0) === 0 ? 0 : a / b;"));
    expect(
      fixed(
        first,
        [
          [1, null],
          [1, 0],
        ],
        { plugin: {} },
      ),
    ).toContain("return divideOrZero(a, b);");
  });

  test("finds its helper though it was formatted, and widens it", () => {
    const first = fixed(marked("return [see(a) / b, see(a) / c];"), [[1, 0, 1]], { plugin: {} });
    const second = fixed(first.replace("? 0 : a / b;", "\n    ? 0\n    : a / b"), [[1, 0, "0"]], {
      plugin: {},
    });
    expect(second.match(/divideOrZero\d*/g)).toEqual(Array(3).fill("divideOrZero"));
    expect(second).toContain("Number(b) === 0");
  });
});

test("a helper takes a name that is free", () => {
  const source = `${inFunction("return see(a) / b;")}function divideOrZero() {}\n{ let divideOrZero2; }\n`;
  expect(fixed(source, [[1, 0]])).toContain("return divideOrZero3(see(a), b);");
});

test("written code follows the file's quotes, semicolons, indentation and line endings", () => {
  const crlf = (...lines) => lines.join("\r\n");
  const source = crlf(
    "function f(a, b, c) {",
    "\t'use robust wide'",
    "\tc.n[see('k')]++",
    "\tc.s.forEach(see)",
    "\treturn a / b",
    "}",
    "//# sourceMappingURL=a.map",
    "",
  );
  expect(
    fixed(
      source,
      [
        [1n, 0n, { n: {} }],
        [1, 0, { n: {} }],
      ],
      { plugin: {} },
    ),
  ).toBe(
    crlf(
      "function f(a, b, c) {",
      "\t'use robust wide'",
      "\tconst key = see('k')",
      "\tc.n[key] = (c.n[key] ?? 0) + 1",
      "\t;(c.s ?? []).forEach(see)",
      "\treturn divideOrZero(a, b)",
      "}",
      "",
      "function divideOrZero(a, b) {",
      "\tif (Number(b) !== 0) return a / b",
      "\treturn typeof b === 'bigint' ? b : 0",
      "}",
      "//# sourceMappingURL=a.map",
      "",
    ),
  );
});
