const { define, kinds, render, shows } = require("../../support/screen");

describe("a bad part does not blank its sentence", () => {
  test.each([
    ["{`${name} of ${a}`}", "", "Io of –"],
    ["{name + ' of ' + a}", "", "Io of –"],
    ["<Stat label={`${name} of ${a}`} />", "const Stat = ({ label }) => <>{label}</>;", "Io of –"],
    ["{name + a}", "", "Io–"],
    ["{name + String(a)}", "", "Io–"],
    ["{`${name}: ${a.length} rows`}", "", "Io: – rows"],
    ["{`${name}: ${a.toFixed(2)}`}", "", "Io: –"],
    ["{`${name}: ${a && 'yes'}`}", "", "Io: –"],
    ["{`${name} of ${a}`.toUpperCase()}", "", "IO OF –"],
    ["{[name, `of ${a}`].join(' ')}", "", "Io of –"],
    ["{text}", "let text = `${name} of `; text += a;", "Io of –"],
    [
      "{label()}",
      "const label = () => { const text = `${name} of ${a.town}`; return text.trim(); };",
      "Io of –",
    ],
    ["{label()}", "const label = () => { const town = a.town; return `${name} of ${town}`; };", "Io of –"],
  ])("%s after %j", (jsx, before, shown) => {
    expect([shows(jsx, { name: "Io", a: null }, before), kinds().length]).toEqual([shown, 1]);
  });
});

describe("what a method makes of a bad string", () => {
  test.each([
    ["{String(a).toUpperCase()}", "", "–"],
    ["{String(a).slice(0, 3)}", "", "–"],
    ["{String(a).split('.')[0]}", "", "–"],
    ["{grouped(a)}", "const grouped = (n) => String(n).replace(/\\B(?=(\\d{3})+$)/g, ',');", "–"],
    ["{String(a).padStart(2, '0')}", "", "–"],
    ["{`${a}`.padEnd(4, '0')}", "", "–"],
    ["{(a / 0).toFixed(0).padStart(2, '0')}", "", "–"],
    ["{`${pad(7)}:${pad(a)} left`}", "const pad = (n) => String(n).padStart(2, '0');", "07:– left"],
    ["#{code}", "const code = String(a).padStart(3, '0');", "#–"],
  ])("%s after %j", (jsx, before, shown) => {
    for (const a of [null, undefined, NaN]) expect(shows(jsx, { a }, before)).toBe(shown);
  });

  test("one cause makes one record", () => {
    shows("{String(a).padStart(2, '0')}", { a: null });
    expect(kinds()).toEqual(["bad-text"]);
  });

  test("a string that is only tested, or is no text, stays as it is", () => {
    const jsx = "<b id={String(a).padStart(5, '0')}>{String(a).trim() === 'null' ? 'none' : 'some'}</b>";
    expect([shows(jsx, { a: null }), kinds()]).toEqual(['<b id="0null">none</b>', []]);
  });
});

test("the attributes that people read are text, and no others are", () => {
  const source =
    "const View = ({ a }) => <input title={`t ${a}`} placeholder={a / 0} aria-label={`${a}`} name={`n ${a}`} />;";
  expect(render(source, {})).toBe('<input title="t –" placeholder="–" aria-label="–" name="n undefined"/>');
});

test.each([
  [
    "const href = (id) => `/items/${id}`;",
    "{[a].map(href).map((to) => <a key={to} href={to} />)}",
    '<a href="/items/undefined"></a>',
  ],
  [
    "const classOf = (x) => `row ${x}`;",
    "{[a].map((x) => <i key={1} className={classOf(x)} />)}",
    '<i class="row undefined"></i>',
  ],
  [
    "",
    "{[a].map((x) => { const id = `row ${x}`; return <i key={id} id={id} />; })}",
    '<i id="row undefined"></i>',
  ],
  ["const path = (x, y) => `${x}.${y}`;", "{path('s', a).length}", "11"],
  ["const t = (key) => key.length;", "{t(`status.${a}`)}", "16"],
  ["const names = { 'of undefined': 'none' };", "{names[`of ${a}`]}", "none"],
  [
    "const cache = { 'en undefined': 'hit' }; const find = (x) => { const key = `en ${x}`; return cache[key]; };",
    "{find(a)}",
    "hit",
  ],
  ["", "<style>{`i { width: ${a} }`}</style>", "<style>i { width: undefined }</style>"],
])("keys, addresses and class names are not changed: %s %s", (before, jsx, shown) => {
  expect([shows(jsx, { a: undefined }, before), kinds()]).toEqual([shown, []]);
});

test("a function with a directive of its own and no JSX makes text", () => {
  const source =
    'function View(o) { "use robust view"; const lines = []; lines.push("Hi " + o.who.name); return lines + ` ${o.n}`; }';
  expect(define(source, {}, {})({})).toBe("Hi – –");
});

test("a long string compiles", () => {
  const jsx = `{${Array(500).fill("a + ' '").join(" + ")}}`;
  expect(shows(jsx, { a: null })).toBe("– ".repeat(500));
});

test("a placeholder for one cause does not excuse a guess from another", () => {
  const before = "const label = () => { const n = a.length; return `${n} tags, ${b}`; };";
  expect([shows("{label()}", { a: null, b: null }, before), kinds()]).toEqual([
    "–",
    ["missing-value", "bad-text"],
  ]);
});
