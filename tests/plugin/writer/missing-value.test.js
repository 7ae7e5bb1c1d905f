const robust = require("to-robust");
const { fixedBody, fixRound, inFunction } = require("../../support/writer");

test.each([
  ["return a.v.p.q;", "return a.v?.p.q;"],
  ["return (a.v[0]).q;", "return (a.v?.[0])?.q;"],
  ["return a.v[see(0)].q;", "return (a.v ?? {})[see(0)]?.q;"],
  ["return a.v.p.length > 0;", "return (a.v?.p.length ?? 0) > 0;"],
  ["return a.v.length ?? 0;", "return a.v?.length ?? 0;"],
  ["return a.v.p.map(String).join();", "return (a.v?.p ?? []).map(String).join();"],
  ["return a.v\n    .trim()\n    .length;", 'return (a.v ?? "")\n    .trim()\n    .length;'],
  ["return a.v.toFixed(2) + '%';", "return (a.v?.toFixed(2) ?? '') + '%';"],
  ["return a.v.slice(0, see(2)).map(String);", "return (a.v ?? []).slice(0, see(2)).map(String);"],
  ["return a.v.at(-1).p;", "return a.v?.at(-1).p;"],
  ["return a.v.concat([1]);", "return (a.v ?? []).concat([1]);"],
  ["return a.v.reduce((x, y) => x + y);", "return a.v?.reduce((x, y) => x + y);"],
  ["return a.v.reduce((x) => x, b).p;", "return (a.v ?? []).reduce((x) => x, b)?.p;"],
  ["return a.v.find(Boolean).p.trim();", 'return ((a.v ?? []).find(Boolean)?.p ?? "").trim();'],
  ['return a.v.split(",")[1].length;', 'return (a.v ?? "").split(",")[1]?.length ?? 0;'],
  ["return a.v.p?.trim();", "return a.v?.p?.trim();"],
  ["return a.v.p + 1;", "return (a.v?.p ?? 0) + 1;"],
  ["return 6 / a.v.length;", "return divideOrZero(6, a.v?.length ?? 0);"],
  ["for (const x of a.v.p) see(x);", "for (const x of a.v?.p ?? []) see(x);"],
  ["return [...(a.v), { ...a.v.p }];", "return [...a.v ?? [], { ...a.v?.p }];"],
  ["return [...(function* () { yield* a.v; })()];", "return [...(function* () { yield* a.v ?? []; })()];"],
  ['return [Object.keys(a.v), "k" in a.v.p];', 'return [Object.keys(a.v ?? {}), "k" in (a.v?.p ?? {})];'],
  [
    "const { p: [q], r: { s } } = a.v; return s;",
    "const { p: [q] = [], r: { s } = {} } = a.v ?? {}; return s;",
  ],
  ["[b] = a.v.p; return b;", "[b] = a.v?.p ?? []; return b;"],
  ["return (({ p }) => p)(a.w);", "return (({ p } = {}) => p)(a.w);"],
])("%j is fixed", (body, expected) => {
  expect(fixedBody(body, [[{}], [{ v: null }]])).toBe(expected);
});

test("what the author's own ?. skips stays undefined", () => {
  const calls = [[null], [{}], [{ v: [1] }]];
  expect(fixedBody("return a?.v.map(String);", calls)).toBe(
    "return a == null ? undefined : (a?.v ?? []).map(String);",
  );
  expect(fixedBody("return [...a?.v.map(String)];", calls)).toContain(".map(String)) ?? []]");
});

test("records at two links of a chain make one fix", () => {
  expect(fixedBody("return a.v.length;", [[null], [{}]])).toBe("return a?.v?.length ?? 0;");
});

test("a strategy's own result is for a missing object alone", () => {
  const candidates = ({ site, property }) =>
    property === "name" ? [{ atoms: [robust.swap(site, { result: "?" })], cost: 0 }] : [];
  robust.configure({ strategies: [{ name: "unknown", candidates }, ...robust.defaultStrategies] });
  expect(fixedBody("return a.name;", [[null], [{}]])).toBe('return a == null ? "?" : a.name;');
});

test.each([
  ["const { v: { p } } = a;", /given null, which a default does not cover/],
  ["for (const { p } of [a.w]);", /no room for a default/],
  ["return a.v.toFixed(see(2));", /would skip the arguments of toFixed/],
  ["return a.v.concat(b);", /depends on its argument/],
  ["return see(a)?.v.length;", /chain's own `\?\.`/],
  ["return ({ b } = a.v);", /value of its assignment is used/],
])("%j is left out, with its reason", (body, reason) => {
  const source = inFunction(body);
  expect(fixRound(source, [[{ v: null }, "b"]])).toMatchObject({
    text: source,
    reasons: [expect.stringMatching(reason)],
  });
});
