const robust = require("to-robust");
const { fixedBody, fixRound, inFunction } = require("../support/writer");

test.each([
  ["return a.v.p.q;", "return a.v?.p.q;"],
  ["return (a.v[0]).q;", "return (a.v?.[0])?.q;"],
  ["return a.v[see(0)].q;", "return (a.v ?? {})[see(0)]?.q;"],
  ["return a.v.p.length > 0;", "return (a.v?.p.length ?? 0) > 0;"],
  ["return a.v.length ?? 0;", "return a.v?.length ?? 0;"],
  ["return a.v.length ?? 5;", "return (a.v == null ? 0 : a.v.length) ?? 5;"],
  ['return a.v.p.toFixed(2) ?? "-";', 'return (a.v?.p == null ? "" : a.v?.p.toFixed(2)) ?? "-";'],
  ["return a.v.length ? 1 : 2;", "return a.v?.length ? 1 : 2;"],
  ["return [!a.v.size, a.v.length || 5];", "return [!a.v?.size, a.v?.length || 5];"],
  ["return a.v.length && 5;", "return (a.v?.length ?? 0) && 5;"],
  ["if (a && a.v.length && b) see(1);", "if (a && a.v?.length && b) see(1);"],
  ["switch (0) { case a.v.length: see(1); }", "switch (0) { case a.v?.length ?? 0: see(1); }"],
  ["return a.v.includes(b);", "return a.v?.includes(b) ?? false;"],
  ["return a.v.includes(see(b));", "return (a.v ?? []).includes(see(b));"],
  ["return a.v.indexOf(b) ? 1 : 2;", "return a.v?.indexOf(b) ?? -1 ? 1 : 2;"],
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

test.each([
  ["const { v: { p } = {} } = a;\n  return p;", "const { v } = a;\n  const { p } = v ?? {};\n  return p;"],
  [
    "let [{ v: { b: [p] } }] = [a];\n  return p;",
    "let [{ v }] = [a];\n  let { b: b2 } = v ?? {};\n  let [p] = b2 ?? [];\n  return p;",
  ],
  [
    "return [a.v].map(({ p }) => ({ p }));",
    "return [a.v].map((value) => {\n    const { p } = value ?? {};\n    return { p };\n  });",
  ],
  [
    "return (function ({\n    p,\n  }) {\n    return p;\n  })(a.v);",
    "return (function (value) {\n    const {\n      p,\n    } = value ?? {};\n    return p;\n  })(a.v);",
  ],
  [
    "const {\n    v: {\n      p,\n    },\n  } = a;\n  return p;",
    "const {\n    v,\n  } = a;\n  const {\n    p,\n  } = v ?? {};\n  return p;",
  ],
  [
    'return (function ({ p }) { "use robust wide"; p = [p]; return p; })(a.v);',
    'return (function (value) { "use robust wide"; let { p } = value ?? {}; p = [p]; return p; })(a.v);',
  ],
  [
    "for (const { p } of [a.v]) see(p);",
    "for (const value of [a.v]) {\n    const { p } = value ?? {};\n    see(p);\n  }",
  ],
])("the pattern in %j, which was given null, moves out", (body, expected) => {
  expect(fixedBody(body, [[{}], [{ v: null }], [{ v: { b: null } }]])).toBe(expected);
});

test("what the author's own ?. skips stays undefined", () => {
  const calls = [[null], [{}], [{ v: [1] }]];
  expect(fixedBody("return a?.v.map(String);", calls)).toBe(
    "return a == null ? undefined : (a?.v ?? []).map(String);",
  );
  expect(fixedBody("return a?.v.length ?? 5;", calls)).toBe(
    "return (a == null ? undefined : a?.v?.length ?? 0) ?? 5;",
  );
  expect(fixedBody("return [...a?.v.map(String)];", calls)).toContain(".map(String)) ?? []]");
});

test.each(["length", "includes(1)", "trim()", "some(Boolean)"])(
  "a test of a?.v.%s takes one more ?.",
  (link) => {
    expect(fixedBody(`if (a?.v.${link}) see(1);`, [[null], [{}]])).toBe(`if (a?.v?.${link}) see(1);`);
  },
);

test("a pattern that gives its parameter a type stays, and the repair is left out", () => {
  const source = "function f({ w = 1, h = 2 } = {}) { return w * h; }";
  expect(fixRound(source, [[null]], { isTypeScript: true })).toMatchObject({
    text: source,
    reasons: [expect.stringMatching(/type is inferred from it/)],
  });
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
  ["const { v: { p }, q = p } = a; return q;", /cannot move to a declaration/],
  ["const { v: { p = see(1) } } = a; return p;", /cannot move to a declaration/],
  ["(({ p = b }) => { const b = 1; return p; })(a.v);", /cannot move to a declaration/],
  ["(function ({ p }) { var p; })(a.v);", /cannot move to a declaration/],
  ["(function* ({ p }) { yield p; })(a.v);", /cannot move to a declaration/],
  ["({ v: { b } } = a); return b;", /cannot move to a declaration/],
  ["return a.v.toFixed(see(2));", /would skip the arguments of toFixed/],
  ["return a.v.concat(b);", /depends on its argument/],
  ["return see(a)?.v.length;", /chain's own `\?\.`/],
  ["return ({ b } = a.v);", /value of its assignment is used/],
  ['return "/api/users/" + a.v.p;', /goes into an address/],
  ["return `${b}/users/${a.v.p}`;", /goes into an address/],
])("%j is left out, with its reason", (body, reason) => {
  const source = inFunction(body);
  expect(fixRound(source, [[{ v: null }, "b"]])).toMatchObject({
    text: source,
    reasons: [expect.stringMatching(reason)],
  });
});

test.each([
  ['return "+" + a.v.p;', 'return "+" + (a.v?.p ?? "");'],
  ["return `${b ? 1 : a.v.p?.q}`;", 'return `${b ? 1 : a.v?.p?.q ?? ""}`;'],
  ["return String(a.v.find(Boolean));", 'return String((a.v ?? []).find(Boolean) ?? "");'],
  ['let s = "x"; s += a.v.p; return s;', 'let s = "x"; s += a.v?.p ?? ""; return s;'],
  ["const p = a.v.p, q = p; return [p, `${q}`];", 'const p = a.v?.p, q = p; return [p, `${q ?? ""}`];'],
  [
    "const { p, q = 1 } = a.v; return `${p}${q}`;",
    'const { p, q = 1 } = a.v ?? {}; return `${p ?? ""}${q}`;',
  ],
  ["const { p } = a.v.w; return `${p}`;", 'const { p } = a.v?.w ?? {}; return `${p ?? ""}`;'],
  ["const p = a.v.p; return p ? `${p}` : 0;", "const p = a.v?.p; return p ? `${p}` : 0;"],
  ["const p = a.v.p; if (!p) return; return `${p}`;", "const p = a.v?.p; if (!p) return; return `${p}`;"],
  ['return "Hi X".replace("X", a.v.p);', 'return "Hi X".replace("X", a.v?.p ?? "");'],
  ["return `${a.v.p || 0}${a.v.length}`;", "return `${a.v?.p || 0}${a.v?.length ?? 0}`;"],
])("%j does not come to show undefined", (body, expected) => {
  const round = fixRound(inFunction(body), [[{}]]);
  expect(round.text).toBe(inFunction(expected));
  expect(round.plain()).toEqual([expect.not.objectContaining({ error: expect.anything() })]);
  expect(JSON.stringify(round.plain()[0].result) ?? "").not.toContain("undefined");
});
