// Inputs keep to what docs/fix.md says that a short form assumes: a field has one type, or is missing.
const fc = require("fast-check");
const { configure, context } = require("to-robust");
const { fixRound, screensOf, viewRound } = require("../support/writer");
const { parameters } = require("./runs");

const ops = context({ max: (a, b) => (a > b ? a : b), neg: (a) => -a });
const one = fc.constantFrom;
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));

const holder = one(
  "d",
  "d.inner",
  "see(d).inner",
  "(d.inner)",
  "d.rows[0]",
  "d.rows.at(-1)",
  "d.rows.find(Boolean)",
);
const list = joined(
  holder,
  one(".list", ".list.map(Number)", ".list.slice(1).fitler(Boolean)", "[see('list')]"),
);
const text = joined(
  holder,
  one(".text", ".text.trim()", ".n.toFixed(1)", ".text.slice(1).toUpperCase()", ".list.join()"),
);
const target = one("x", "counts.n", "counts[k]", "counts[see(k)]", "see(counts).n", "see(counts)[see(k)]");
const operator = one("+", "-", "*", "/", "/", "%");

const { number } = fc.letrec((tie) => {
  const n = tie("number");
  return {
    number: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.oneof(
        one("0", "2", "x", "y", "see(y)"),
        joined(holder, ".n"),
        joined(fc.oneof(list, text), ".length"),
      ),
      { weight: 4, arbitrary: joined(n, one("", " ", " /* c */ ", "\n    "), operator, " ", n) },
      { weight: 2, arbitrary: joined("(", n, ")") },
      joined("(", target, " ", operator, "= ", n, ")"),
      joined("(", n, " ? ", n, " : ", n, ")"),
      joined("(", n, " || ", n, ")"),
      joined("(", n, ") ** (", n, ")"),
      joined("(", n, " / divisor)"),
      one("(counts.turns++)", "(--counts[see('turns')])"),
      joined(one("Math.sqrt(", "Math.log(", "ops.mx(", "ops.neg(1, "), n, ")"),
      joined("Math.max(...", list, ")"),
    ),
  };
});

const statement = fc.oneof(
  joined("out.push(", fc.oneof(number, number, text, list), ")"),
  joined("out.push(", text, ", d.inner?.list.length, 'n' in ", holder, ")"),
  joined(target, " ", operator, "= ", number),
  joined("if (y) ", target, one("++", "--")),
  joined("x * ", number),
  joined("{ const { inner: { list: [first] } } = ", one("d", "see(d)"), "; out.push(first) }"),
  joined("out.push([", holder, "].map(({ n }) => n * ", number, "))"),
  joined("for (const each of ", list, ") out.push(each)"),
  joined("{ const { n, absent: [first] } = ", holder, "; out.push(n, first) }"),
);

const sources = fc
  .tuple(fc.array(statement, { minLength: 1, maxLength: 3 }), one(";", ""))
  .map(([statements, end]) => {
    const lines = ["const out = []", ...statements, "return [out, x]"].map((line) => `  ${line}${end}\n`);
    return `function f(d, counts, k, x, y, divisor) {\n${lines.join("")}}\n`;
  });

const orMissing = (...values) => one(...values, ...values, undefined, null);
const amount = one(0, 0, 1, 4, -3, undefined);
const fields = { n: amount, list: orMissing([], [0, 2]), text: orMissing("", " ab ") };
const inner = fc.oneof(fc.record(fields), one(undefined, null));
const data = fc.record({ ...fields, inner, rows: fc.option(fc.array(fc.record(fields), { maxLength: 1 })) });
const call = fc.tuple(
  data,
  one({}, { n: 0, k: 5 }),
  one("n", "k"),
  amount,
  amount,
  one(0, 2, "0", "4", null, false),
);

test("on the inputs that were seen, fixed code does the same with no plugin, and a second round is empty", () => {
  configure({ maxAttempts: 100 });
  const property = fc.property(sources, fc.array(call, { minLength: 3, maxLength: 3 }), (source, calls) => {
    const round = fixRound(source, calls, { scope: { ops } });
    fc.pre(round.records.length > 0 && !round.soft.some(({ error }) => error));
    // Beneath `||` or a test, only an infinity is a fault. A fix would take NaN too, and so is left out.
    fc.pre(!(/\|\|| \? /.test(source) && round.reasons.some((reason) => /tests for NaN/.test(reason))));
    expect(round.reasons).toEqual([]);
    expect({ text: round.text, outcomes: round.plain() }).toEqual({ text: round.text, outcomes: round.soft });
    expect(round.recordsOfNextRun()).toEqual([]);
  });
  fc.assert(property, parameters(200));
});

const part = one("d", "d.inner", "d?.inner", "d.inner.inner", "(d.inner)", "local");
const figure = joined(part, one(".n", ".list.length", ".list.reduce((a, b) => a + b, 0)", ".text.length"));
const shown = fc.oneof(
  figure,
  joined(
    part,
    one(".text", ".text.trim()", ".list.join()", ".list.slice(1).join()", ".n.toFixed(1)", ".list.at(0)"),
  ),
  joined("(", figure, " * 2).toFixed(1)"),
  joined("Math.round(", figure, ")"),
);
const hole = fc.oneof(
  shown,
  joined(part, ".list.map((n) => <i key={n}>{n}</i>)"),
  joined("`[${", shown, "}]`"),
  joined(shown, one(' || "none"', ' ?? "none"', " && <b />")),
  joined(figure, " > 1 ? ", shown, " : ", shown),
);
const components = joined(
  "function Card({ d }) {\n  const local = d.inner.inner;\n  const stored = ",
  shown,
  ";\n  return <p>{stored}|{",
  hole,
  "}|{",
  hole,
  "}</p>;\n}\n",
);

const FIELDS = { n: 2, text: " ab ", list: [1, 2] };
const damages = [
  {},
  { n: "3.5" },
  { n: null },
  { text: 12 },
  { text: null },
  { list: {} },
  { list: undefined },
];
const props = fc
  .tuple(one(0, 1, 2), one(...damages, { inner: null }))
  .map(([depth, damage]) =>
    [2, 1, 0].reduce((inner, level) => ({ ...FIELDS, inner, ...(level === depth && damage) }), undefined),
  );

test("on the data that was seen, a component whose faults were all written shows what view mode did", () => {
  const property = fc.property(components, props, (source, d) => {
    const { screens, text, reasons } = viewRound(source, [d]);
    fc.pre(reasons.length === 0 && text !== source);
    expect({ text, screens: screensOf(text, null, [d]) }).toEqual({ text, screens });
  });
  fc.assert(property, parameters(100));
});
