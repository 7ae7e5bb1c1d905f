// In each source, § stands before the read that faulted. Today's has none if no repair may be carried there.
const { carrierBetween } = require("../../writer/write.ts");
const { treeOf } = require("../support/writer");

function versionOf(marked) {
  const text = marked.replace("§", "");
  const lines = marked.slice(0, marked.indexOf("§")).split("\n");
  const place = { type: "read", line: lines.length, column: lines.at(-1).length + 1, nth: 1 };
  return { text, root: treeOf(text, true), place };
}

function carried(before, today) {
  const [from, to] = [before, today].map(versionOf);
  const result = carrierBetween(from, to)({ place: from.place, atoms: [{ place: from.place }] });
  return { result, place: to.place };
}

const CITY = "function city(u) {\n  return §u.home.city;\n}\n";
const COPY = "function town(u) {\n  return u.home.city;\n}\n";

test.each([
  ["lines above it", CITY, `// Cities\nconst n = 1;\n${CITY}`],
  ["a copy of its function above it", CITY, COPY + CITY],
  ["the removal of such a copy", COPY + CITY, CITY],
  ["a swap with such a copy", COPY + CITY, CITY + COPY],
  ["a statement in its function", CITY, CITY.replace("return", "log(u);\n  return")],
  ["a test of something else", CITY, CITY.replace("return", "if (u.banned) return;\n  return")],
  ["formatting and types", `f('a', §u.home.city)`, `f(\n  "a", // first\n  (§u.home!.city as string),\n);`],
  ["an export, as an arrow", CITY, "export const city = memo((u) => §u.home.city);"],
  ["a new name", CITY, CITY.replace("function city", "function cityOf")],
  ["another property", "f({ a: §u.home.city })", "f({ z: 1, a: §u.home.city })"],
  ["another hole", "<p>{§u.home.city}</p>", "<div><b>{u.name}</b><p className='x'>{§u.home.city}</p></div>"],
  ["an edit in its callback", "§u.home.list, u.a.map((x) => x)", "§u.home.list, u.a.map((x) => x + 1)"],
  ["another name in the pattern", "const { u } = p; §u.home.city", "const { v, u } = p; §u.home.city"],
  ["a fix to the list that it maps", "a.b.map((u) => §u.home.city)", "(a.b ?? []).map((u) => §u.home.city)"],
  [
    "a fix to its twin",
    "<p><b>{u.home.city}</b><i>{§u.home.city}</i></p>",
    "<p><b>{u.home?.city}</b><i>{§u.home.city}</i></p>",
  ],
  [
    "an edit outside a function with twins",
    "function f() { u.home.city; §u.home.city; }",
    "g(); function f() { u.home.city; §u.home.city; }",
  ],
])("a repair is carried past %s", (_, before, today) => {
  const { result, place } = carried(before, today);
  expect(result).toEqual({ request: { place, atoms: [{ place }] } });
});

const edited = (from, to) => CITY.replace("§", "").replace(from, to);

test.each([
  ["it was fixed", CITY, edited("home.", "home?.")],
  ["it reads something else", CITY, edited("home", "work")],
  ["it was fixed, and a copy was not", CITY + COPY, edited("home.", "home?.") + COPY],
  ["it was fixed, and a copy was added", CITY, COPY + edited("home.", "home?.")],
  ["its function is gone, and a copy stays", COPY + CITY, COPY],
  ["a test stands beside it", CITY, edited("return", "return u.home &&")],
  ["a test stands around it", CITY, edited("return", "if (u.home) return")],
  ["a test comes first", CITY, edited("return", "if (!u.home) return;\n  return")],
  ["a value is assigned first", CITY, edited("return", "u.home ??= {};\n  return")],
  ["its parameter has a default", CITY, edited("(u)", "(u = NOBODY)")],
  ["its variable has another value", "const u = a; §u.home.city", "const u = b; u.home.city"],
  ["a catch stands around it", CITY, edited(/return.*/, "try { $& } catch {}")],
  ["it maps another list", "orders.map((u) => §u.home.city)", "refunds.map((u) => u.home.city)"],
  ["it serves another route", "get('/a', (u) => §u.home.city)", "get('/b', (u) => u.home.city)"],
  [
    "only its twin is left",
    "<p><b>{§u.home.city}</b><i>{u.home.city}</i></p>",
    "<p><i>{u.home.city}</i></p>",
  ],
  ["one of two equal statements is left", "§u.home.city; u.home.city;", "u.home.city;"],
])("a repair is left when %s", (_, before, today) => {
  expect(carried(before, today).result).toEqual({ reason: expect.stringMatching(/since changed/) });
});
