const { configure, repairs, zeroDivision } = require("to-robust");
const { build } = require("../../support/compile");

function recordFor(value, source = `(a) => { "use robust"; return a / 1 / a; }`) {
  configure({ strategies: [zeroDivision({ value })] });
  build(source)(0);
  return repairs().at(-1);
}

test("a record names its source, its place and its atoms", () => {
  const place = { type: "operation", line: 1, column: 31, nth: 1 };
  expect(recordFor(0)).toStrictEqual({
    format: 1,
    file: "case.js",
    sourceHash: expect.stringMatching(/^[0-9a-f]{16}$/),
    kind: "zero-division",
    place,
    strategy: "zeroDivision",
    seen: { left: ["number"], right: ["number"] },
    atoms: [{ type: "swap", place, action: { result: 0 } }],
    writable: true,
  });
});

test.each([
  [NaN, { type: "number", text: "NaN" }, true],
  [-0, { type: "number", text: "-0" }, true],
  [5n, { type: "bigint", text: "5" }, true],
  [[undefined, "a"], [{ type: "undefined" }, "a"], true],
  [{ type: "bigint" }, { type: "object", entries: [["type", "bigint"]] }, true],
  [() => 1, { type: "opaque" }, false],
  [new Map(), { type: "opaque" }, false],
])("%p survives JSON", (value, result, writable) => {
  expect(JSON.parse(JSON.stringify(recordFor(value)))).toMatchObject({
    atoms: [{ action: { result } }],
    writable,
  });
});

test("the hash follows the text, but not line endings or a byte-order mark", () => {
  const source = `(a) => {\n"use robust"; return 1 / a; }`;
  const hashOf = (text) => recordFor(0, text).sourceHash;
  expect(hashOf(`\uFEFF${source.replace("\n", "\r\n")}`)).toBe(hashOf(source));
  expect(hashOf(`${source} `)).not.toBe(hashOf(source));
});

test("a record gathers the types of all the operands that its fix has met", () => {
  const f = build(`(a, b) => { "use robust"; return [a / b, a - b]; }`);
  const seen = () => repairs().map((record) => [record.kind, record.seen]);
  f(1, 0);
  expect(seen()).toEqual([["zero-division", { left: ["number"], right: ["number"] }]]);
  f("1", null);
  f(undefined, 1);
  expect(seen()).toEqual([
    ["zero-division", { left: ["number", "string"], right: ["number", "null"] }],
    ["undefined-operand", { left: ["undefined"], right: ["number"] }],
    ["undefined-operand", { left: ["undefined"], right: ["number"] }],
  ]);
});
