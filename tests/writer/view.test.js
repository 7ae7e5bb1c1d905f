const robust = require("to-robust");
const { screensOf, viewRound } = require("../support/writer");

const sourceOf = (body) =>
  `function Card({ d }) {\n  ${body.includes("return") ? body : `return <p>${body}</p>;`}\n}\n`;

const round = (body, inputs) => viewRound(sourceOf(body), inputs);

const INTACT = { a: { name: "Ada", n: 2, on: true }, tags: ["x", "y"], n: 4, m: 2, name: " b " };
const damaged = (changes) => ({ ...INTACT, ...changes });
const [NO_A, NO_TAGS, NO_N] = [{ a: null }, { tags: undefined }, { n: null }];

test.each([
  ["{d.a.name}", '{d.a != null ? d.a.name : "–"}', NO_A, { a: {} }],
  ["{d.a.b.c}", '{d.a != null && d.a.b != null ? d.a.b.c : "–"}', NO_A],
  ["{d?.a.name}", '{d == null || d?.a != null ? d?.a.name : "–"}', NO_A],
  ["{d.n > 1 ? d.a.name : 0}", '{d.n > 1 ? d.a != null ? d.a.name : "–" : 0}', NO_A],
  ["{d.tags.map((x) => <i key={x} />)}", "{(d.tags ?? []).map((x) => <i key={x} />)}", NO_TAGS],
  ["{d.tags.slice(1).map(String)}", "{(d.tags ?? []).slice(1).map(String)}", NO_TAGS],
  ["{d.tags.map(String)}", "{(Array.isArray(d.tags) ? d.tags : []).map(String)}", NO_TAGS, { tags: {} }],
  ["{d.tags.length}", '{d.tags?.length ?? "–"}', NO_TAGS],
  ["{d.tags.map(String).join()}", '{d.tags?.map(String).join() ?? "–"}', NO_TAGS],
  ["{d.tags.join()}", '{withMethod(d.tags, "join")?.join() ?? "–"}', { tags: {} }],
  ["{d.tags.reduce((n) => n + 1, 0)}", '{d.tags?.reduce((n) => n + 1, 0) ?? "–"}', NO_TAGS],
  ["{d.name.trim()}", '{d.name?.trim() ?? "–"}', { name: null }],
  ["{d.n.toFixed(2)}", '{d.n?.toFixed(2) ?? "–"}', NO_N],
  ["{d.a.n.toFixed(2)}", '{d.a?.n?.toFixed(2) ?? "–"}', NO_A, { a: {} }],
  ["{d.n.toFixed(2)}", "{Number(d.n).toFixed(2)}", { n: "3.5" }],
  ["{d.n.toFixed(2)}", '{numberOrMissing(d.n)?.toFixed(2) ?? "–"}', { n: "n/a" }, NO_N],
  ["{(d.a.n * 100).toFixed(1)}", '{d.a != null ? (d.a.n * 100).toFixed(1) : "–"}', NO_A],
  ["{money(d.a.n)}", '{d.a != null ? money(d.a.n) : "–"}', NO_A],
  ["{Object.keys(d.a).length}", '{d.a != null ? Object.keys(d.a).length : "–"}', NO_A],
  ["{Object.keys(d.a).map(String)}", "{Object.keys(d.a ?? {}).map(String)}", NO_A],
  ["{`Hi ${d.a.name}!`}", '{`Hi ${d.a?.name ?? "–"}!`}', NO_A, { a: {} }],
  ["{d.tags.length + ' tags'}", "{(d.tags?.length ?? '–') + ' tags'}", NO_TAGS],
  ["{`Hi ${d.n}`}", '{`Hi ${d.n ?? "–"}`}', NO_N],
  ["{d.n / d.m}", '{Number.isFinite(d.n / d.m) ? d.n / d.m : "–"}', { m: 0 }],
  ["{d.a.n * 2}", '{d.a != null && Number.isFinite(d.a.n * 2) ? d.a.n * 2 : "–"}', NO_A, { a: {} }],
  ["{(d.n / d.m).toFixed()}", '{Number.isFinite(d.n / d.m) ? (d.n / d.m).toFixed() : "–"}', { m: 0 }],
  ["{d.a.name || 0}", "{d.a?.name || 0}", NO_A],
  ["{d.tags.length ?? 5}", "{d.tags?.length ?? 5}", NO_TAGS],
  ["{d.tags.length && <i />}", "{d.tags?.length && <i />}", NO_TAGS],
  ["{d.tags.length > 0 && <i />}", "{(d.tags?.length ?? 0) > 0 && <i />}", NO_TAGS],
  ["{d.tags.length === 0 ? 1 : 2}", "{(d.tags?.length ?? 0) === 0 ? 1 : 2}", NO_TAGS],
  ["<i id={d.a.name} title={d.a.name} />", '<i id={d.a?.name} title={d.a != null ? d.a.name : "–"} />', NO_A],
  [
    "const s = d.a.name; return <p>{s}{`(${s})`}</p>;",
    'const s = d.a?.name; return <p>{s}{`(${s ?? "–"})`}</p>;',
    NO_A,
  ],
  ["const { name } = d.a; return <p>{name}</p>;", "const { name } = d.a ?? {}; return <p>{name}</p>;", NO_A],
  [
    "const n = d.tags.length; return <p>{n}{n > 1 && <i />}</p>;",
    'const n = d.tags?.length; return <p>{Number.isFinite(n) ? n : "–"}{n > 1 && <i />}</p>;',
    NO_TAGS,
  ],
  [
    "const f = (n) => n.toFixed(1); return <p>{f(d.n)}</p>;",
    'const f = (n) => n?.toFixed(1) ?? "–"; return <p>{f(d.n)}</p>;',
    NO_N,
  ],
  [
    "const on = [d].filter((x) => x.a.on); return <p>{on.map(() => 1)}</p>;",
    "const on = [d].filter((x) => x.a?.on); return <p>{on.map(() => 1)}</p>;",
    NO_A,
  ],
])("%s becomes %s, which shows the same with no plugin", (body, expected, ...damages) => {
  const inputs = [...damages.map(damaged), INTACT];
  const { screens, text, reasons } = round(body, inputs);
  expect([reasons, text.slice(0, text.indexOf("\n}\n") + 3)]).toEqual([[], sourceOf(expected)]);
  expect(screensOf(text, null, inputs)).toEqual(screens);
});

test.each([
  ["{new Date(d.n).toISOString()}", NO_N],
  ["{JSON.parse(d.name)}", {}],
  ["{d.n}", { n: NaN }],
  ["{money(d.n ? d.a.n : 0)}", NO_A],
  ["{[d].map((x) => x.a.name).join()}", NO_A],
  ["const n = d.a.n * 2; return <p>{n + 1}</p>;", NO_A],
  ["const all = d.tags.filter(Boolean); return <p>{all.length}</p>;", NO_TAGS],
  ["const price = (n) => `$${n}`; return <p>{price(d.a.n)}</p>;", NO_A],
  ["const nameOf = (x) => x.a.name; return <p>{nameOf(d)}</p>;", NO_A],
  ["const Count = ({ n }) => <i>{n}</i>; return <Count n={d.tags.length} />;", NO_TAGS],
])("%s is left as it is", (body, damage) => {
  const { source, text, reasons } = round(body, [damaged(damage)]);
  expect(text).toBe(source);
  expect(reasons).toEqual(robust.faults().map(() => expect.stringMatching(/no short form/)));
  expect(reasons).not.toEqual([]);
});

test("a repair that another rules out is left out, and the other is written", () => {
  const { text, reasons } = round("{[d][0].name.trim()}", [damaged({ name: 1 }), damaged({ name: null })]);
  expect([text, reasons]).toEqual([
    sourceOf("{String([d][0].name).trim()}"),
    [expect.stringMatching(/beside another repair/)],
  ]);
});
