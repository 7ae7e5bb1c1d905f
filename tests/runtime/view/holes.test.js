const robust = require("to-robust");
const { define, kinds, render, shows } = require("../../support/screen");

const MISSING = ["missing-value"];
const BAD = ["bad-text"];
const WRONG = ["wrong-type"];

describe("a text hole shows the placeholder, and one cause makes one record", () => {
  test.each([
    ["{a.b.c}", { a: null }, "–", MISSING],
    ["{a.length} rows", { a: null }, "– rows", MISSING],
    ["{a.size}", { a: undefined }, "–", MISSING],
    ["{a.length * 2}", { a: null }, "–", MISSING],
    ["{a.length.toFixed(1)}", { a: null }, "–", MISSING],
    ["{a.b / 2}", { a: null }, "–", MISSING],
    ["{(a.b / 2).toFixed(1)} kg", { a: null }, "– kg", MISSING],
    ["{a.trim().toUpperCase()}", { a: null }, "–", MISSING],
    ["{a.filter(Boolean).length}", { a: null }, "–", MISSING],
    ["{a.slice(1).join()}", { a: null }, "–", MISSING],
    ["{a.filter(Boolean).reduce((x, y) => x + y, 0)}", { a: null }, "–", MISSING],
    ["{Object.keys(a).length}", { a: null }, "–", MISSING],
    ["{Math.max(0, ...a)}", { a: null }, "–", MISSING],
    ["{a.getFullYear()}", { a: null }, "–", MISSING],
    ["{a.toDateString()}", { a: null }, "–", MISSING],
    ["{a?.b.c}", { a: {} }, "–", MISSING],
    ["{a / b}", { a: 1, b: 0 }, "–", BAD],
    ["{a}", { a: new Date(NaN) }, "–", BAD],
    ["{a.toFixed(1)}%", { a: NaN }, "–%", BAD],
    ["{a?.toFixed(1)}", { a: Infinity }, "–", BAD],
    ["{Number(a.toFixed(1))}", { a: NaN }, "–", BAD],
    ["{new Date(a).toISOString().slice(0, 10)}", { a: "soon" }, "–", BAD],
    ["{new Date(a).getFullYear()}", { a: null }, "–", BAD],
    ["{new Date(a).toLocaleDateString()}", { a: null }, "–", BAD],
    ["{new Intl.NumberFormat().format(a)}", { a: null }, "–", BAD],
    ["{new Intl.NumberFormat().format(a).toUpperCase()}", { a: "n/a" }, "–", BAD],
    ["{new Intl.NumberFormat().format(a)}", { a: "" }, "–", BAD],
    ["{(([first]) => first)(a)}", { a: {} }, "–", WRONG],
    ["{new Intl.DateTimeFormat().format(a)}", { a: undefined }, "–", BAD],
    ["{new Intl.RelativeTimeFormat().format(a, 'day')}", { a: NaN }, "–", BAD],
    ["{a.toFixed(1)}", { a: "n/a" }, "–", WRONG],
    ["{a.map(String).length}", { a: {} }, "–", WRONG],
    ["{[...a].length}", { a: 7 }, "–", WRONG],
    ["{JSON.parse(a)}", { a: "{" }, "–", ["thrown"]],
    ["{a.b.save()}", { a: null }, "–", ["thrown"]],
    ["{decodeURIComponent(a.b.c + '%')}", { a: null }, "–", MISSING],
  ])("%s of %j", (jsx, data, shown, faults) => {
    expect([shows(jsx, data), kinds()]).toEqual([shown, faults]);
  });
});

describe("what is no fault", () => {
  test.each([
    ["{a}{b}{c}{d}", { a: null, b: undefined, c: false, d: 0 }, "0"],
    ["{a?.b.c}{a?.toFixed(1)}{a?.map(String).join()}", { a: null }, ""],
    ["{a / b || 0}", { a: 0, b: 0 }, "0"],
    ["{a + b}", { a: null, b: 2 }, "2"],
    ["{a.format(b)}", { a: { format: String }, b: null }, "null"],
    ["{a.map(b)}", { a: { map: (n) => n + 1 }, b: 1 }, "2"],
    ["{[...a.keys()]}", { a: new Map([["k", 1]]) }, "k"],
    ["{new Date(a).getUTCFullYear()}", { a: 0 }, "1970"],
    [
      "{a.sort((x, y) => new Date(x) - new Date(y)).map((x) => <i key={x}>{x}</i>)}",
      { a: [5, null] },
      "<i></i><i>5</i>",
    ],
  ])("%s of %j", (jsx, data, shown) => {
    expect([shows(jsx, data), kinds()]).toEqual([shown, []]);
  });
});

test("data of the wrong type is shown once it is converted", () => {
  const data = { price: "3.5", zip: 501, day: "2021-02-03", tags: "solo" };
  const jsx = "{price.toFixed(2)} {zip.padStart(5, '0')} {day.getUTCFullYear()} {tags.join(', ')}";
  expect([shows(jsx, data), kinds()]).toEqual(["3.50 00501 2021 solo", Array(4).fill("wrong-type")]);
});

describe("the author's fallback wins", () => {
  test.each([
    ["{a.b || 'none'}", "none"],
    ["{a.b.trim() || 'none'}", "none"],
    ["{a.length ?? 'none'}", "none"],
    ["{a.length === 0 ? 'none' : a.length}", "none"],
    ["{a.length && <i />}", ""],
    ["{a.length > 0 && <i />}", ""],
    ["{(a.b && a.b.c) || 'none'}", "none"],
    ["{JSON.parse('{') ?? 'none'}", "none"],
    ["{`by ${a.b || 'anyone'}`}", "by anyone"],
  ])("%s", (jsx, shown) => expect(shows(jsx, { a: null })).toBe(shown));

  test("and what stands before it is checked when it is shown", () => {
    const data = { a: NaN, b: Infinity };
    expect(shows("{a && <i />}|{b || 1}|{a ?? 1}|{b && <i />}", data)).toBe("|–|–|<i></i>");
    expect(kinds()).toEqual(Array(3).fill("bad-text"));
  });
});

describe("a guess that was made before the hole", () => {
  test.each([
    ["const n = a.length;", "{n}"],
    ["const n = a.length;", "{n * 2}"],
    ["const n = a.length;", "{Math.round(n)}"],
    ["const done = a.filter(Boolean);", "{done.length}"],
    ["const done = a.filter(Boolean);", "{done.map(Number).reduce((x, y) => x + y, 0).toFixed(2)}"],
    [
      "const sum = (xs) => { let t = 0; for (const x of xs) t += x; return t; }; const total = sum(a);",
      "{total}",
    ],
    ["let t = 0; for (const x of a) t += x;", "{t.toFixed(2)}"],
    ["let t = 0; a.forEach((x) => (t += x));", "{t}"],
    ["let t = 0; for (let i = 0; i < a.length; i++) t = Math.max(t, a[i]);", "{t}"],
    [
      "const count = (xs) => { let n = 0; for (const x of xs) n++; return { n }; }; const stats = count(a);",
      "{stats.n}",
    ],
    [
      "const count = (xs) => { const n = xs.filter(Boolean).length; return { n }; }; const stats = count(a);",
      "{stats.n}",
    ],
    ["const box = { get n() { return a.length; } };", "{box.n}"],
    ["const sorted = [...a].sort();", "{sorted.length}"],
    ["const all = Object.values(a);", "{all.reduce((x, y) => x + y, 0)}"],
    [
      "const Day = ({ text }) => <>{text}</>; const day = (d) => new Date(d).toLocaleDateString();",
      "<Day text={day(a)} />",
    ],
    ["const stats = { n: a.length };", "{stats.n}"],
    ["const n = React.useMemo(() => a.length, [a]);", "{n}"],
    ["const day = new Date(a);", "{day.toISOString()}"],
    ["const day = new Date(a); const format = (d) => d.toJSON();", "{format(day)}"],
    ["const Count = ({ n }) => <>{n}</>;", "<Count n={a.length} />"],
  ])("%s %s", (before, jsx) => expect(shows(jsx, { a: null }, before)).toBe("–"));

  test("is still 0 to the author's own test for an empty list", () => {
    expect(shows("{n}", { a: null }, "const n = a.length; if (n === 0) return <p>none</p>;")).toBe("none");
  });

  test("is not held against a list that has since been filled, nor against another hole", () => {
    const before = "const list = a.filter(Boolean); list.push(1); const unused = a.b;";
    expect(shows("{list.length} {name.trim()}", { a: null, name: "Io" }, before)).toBe("1 Io");
  });
});

test("a total is spoilt by its own list alone", () => {
  const before =
    "let t = 0; const cells = []; for (const r of rows) { t += r.n; cells.push(<i key={r.n}>{r.name.trim()}</i>); }";
  expect(shows("{t}{cells}", { rows: [{ n: 2 }] }, before)).toBe("2<i>–</i>");
});

test.each([
  [
    "const day = (v) => { const d = new Date(v); return v ? d.toDateString() : 'never'; };",
    "{day(a)}",
    "never",
  ],
  ["", "{[a, 9].filter((due) => new Date(due) > new Date(5)).length}", "1"],
  ["", "{[9, a].sort((x, y) => new Date(x) - new Date(y))[1]}", "9"],
  ["const s = new Date('').toDateString();", "{s === 'Invalid Date' ? 'unknown' : s}", "unknown"],
  ["", "{typeof a?.b}", "undefined"],
])("the author's own check comes first: %s %s", (before, jsx, shown) => {
  expect([shows(jsx, { a: null }, before), kinds()]).toEqual([shown, []]);
});

test.each([
  ["{rows.map((r) => { const { n } = JSON.parse(r.meta); return <i key={n}>{n}</i>; })}", "<i>1</i>–"],
  ["{rows.map((r) => r.n * 2)}", "2–"],
  ["{rows.map((r) => r.n.toString()).join(' or ')}", "1 or –"],
])("each item is shown by itself: %s", (jsx, shown) => {
  expect(shows(jsx, { rows: [{ n: 1, meta: '{"n":1}' }, { meta: "{" }] })).toBe(shown);
});

test("one bad row does not blank its list", () => {
  const rows = [{ id: 1, n: 1.5 }, { id: 2 }, { id: 3, n: 2 }];
  expect(shows("{rows.map((r) => <i key={r.id}>{r.n.toFixed(1)}</i>)}", { rows })).toBe(
    "<i>1.5</i><i>–</i><i>2.0</i>",
  );
});

describe("garbage from code that was not compiled", () => {
  test.each([
    ["NaN", "–"],
    ["-NaN°C", "-–°C"],
    ["US$NaN", "US$–"],
    ["~NaN min", "~– min"],
    ["| undefined", "| –"],
    ["CHF\u00a0NaN", "CHF\u00a0–"],
    ["NaN km/h", "– km/h"],
    ["NaN days", "– days"],
    ["NaN:NaN", "–:–"],
    ["NaN/NaN/NaN", "–/–/–"],
    ["NaNh NaNm", "–h –m"],
    ["3 / undefined", "3 / –"],
    ["undefined undefined", "– –"],
    ["Invalid date", "–"],
  ])("%s", (a, shown) => expect(shows("{a}", { a })).toBe(shown));

  test.each([
    "NaNoWriMo",
    "Is NaN?",
    "NaN boxing",
    "undefined is not a function",
    "Infinity",
    "null",
    "Nancy",
  ])("but not the prose %s", (a) => expect([shows("{a}", { a }), kinds()]).toEqual([a, []]));
});

test("a message that was handed NaN loses that word, and is otherwise left alone", () => {
  const t = (message, values) => message.replace("#", values.n);
  const view = (jsx, props) => render(`const View = ({ a, b }) => <p>${jsx}</p>;`, props, { t });
  expect(view("{t('Up # in a year', { n: a / b })}", { a: 0, b: 0 })).toBe("<p>Up – in a year</p>");
  expect(view("{t('No change', { n: a / b })}", { a: 0, b: 0 })).toBe("<p>No change</p>");
  expect(view("{t('Fix NaN in # charts', { n: a / b })}", { a: 4, b: 2 })).toBe("<p>Fix NaN in 2 charts</p>");
  expect(view("{t('# things to do', { n: a.length })}", { a: null })).toBe("<p>–</p>");
  expect(kinds()).toEqual(["bad-text", "missing-value"]);
});

describe("what a hole throws", () => {
  const refuse = (value) => {
    if (!value) throw new Error("refused");
    return value;
  };
  const offline = () => {
    throw new Error("offline");
  };
  const view = (jsx, a) => render(`const View = ({ a }) => ${jsx};`, { a }, { refuse, offline });

  test("stays in it if a call was handed a missing value", () => {
    expect(view("<p id={refuse(a)} title={refuse(a)}>{refuse(a).length}</p>", null)).toBe(
      '<p title="–">–</p>',
    );
  });

  test.each([
    ["<p>{refuse(a)}</p>", ""],
    ["<p>{refuse(null)}</p>", 1],
    ["<p>{[Object.is(a, 1), String.call(0, a), offline()]}</p>", null],
  ])("passes through otherwise: %s of %j", (jsx, a) => {
    expect(() => view(jsx, a)).toThrow(/refused|offline/);
    expect(kinds()).toEqual([]);
  });

  test.each([
    [Promise.resolve()],
    [new Response()],
    [Object.assign(new TypeError(), { digest: "x" })],
    ["text"],
  ])("passes through if a framework means to catch it: %p", (signal) => {
    const read = () => {
      throw signal;
    };
    let caught;
    try {
      define("const View = ({ a }) => <p>{read(a)}</p>;", { read })({});
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(signal);
  });

  test("is never an error of a stand-in's making", () => {
    for (const a of [null, 5])
      expect(() => shows("{found}", { a, text: "c++" }, "const found = a.search(text);")).toThrow(TypeError);
  });
});

describe("settings and strategies", () => {
  const useStrategy = (strategy) => robust.configure({ strategies: [strategy, ...robust.defaultStrategies] });

  test("a placeholder of one's own stands everywhere, as text", () => {
    useStrategy(robust.placeholder({ text: "$&" }));
    expect(shows("{a.b}|{a.toFixed()}|{b}|{`x${a}`}|{JSON.parse(b)}", { a: null, b: "NaN%" })).toBe(
      "$&|$&|$&%|x$&|$&".replaceAll("&", "&amp;"),
    );
  });

  test("a strategy's own result for a missing value is shown", () => {
    useStrategy({
      name: "anonymous",
      candidates: ({ site, property }) =>
        property === "name" ? [{ atoms: [robust.swap(site, { result: "Anon" })], cost: 0 }] : [],
    });
    expect(shows("{a.user.name} {a.user.name.trim()}", { a: null })).toBe("Anon Anon");
  });

  test("a strategy for statements is passed over in a hole", () => {
    useStrategy(robust.skipStatement());
    expect(shows("{JSON.parse(a)}", { a: "" })).toBe("–");
  });

  test("observed, each fault takes its plain course", () => {
    robust.configure({ observe: true });
    expect(shows("{a.toFixed()} {`${b}`}", { a: NaN, b: null })).toBe("NaN null");
    expect(() => shows("{a.b.trim()}", { a: null })).toThrow("Cannot read properties of null (reading 'b')");
    expect(() => shows("{a.trim()}", { a: 1 })).toThrow(TypeError);
    expect(() => shows("{JSON.parse(a)}", { a: "" })).toThrow(SyntaxError);
    expect(kinds()).toEqual(["bad-text", "bad-text", "missing-value", "wrong-type", "thrown"]);
    expect(robust.faults().every(({ outcome }) => outcome === "observed")).toBe(true);
  });

  test("no fix is saved", () => {
    shows("{a.b}", { a: null });
    expect(robust.repairs()).toEqual([]);
  });

  test.each([
    [{ text: 0 }, 'placeholder: "text" must be a string, not 0'],
    [{ txt: "" }, 'placeholder: unknown option "txt"'],
    ["n/a", "placeholder: the options must be an object"],
  ])("placeholder(%j) is refused", (options, message) => {
    expect(() => robust.placeholder(options)).toThrow(message);
  });
});
