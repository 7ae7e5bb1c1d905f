const React = require("react");
const robust = require("to-robust");
const { compile } = require("../../support/compile");
const { tank } = require("../../support/fuel");
const { define, htmlOf, kinds, render, shows } = require("../../support/screen");

const HELPER =
  "const townOf = (user) => user.address.town; function Town(user) { this.name = townOf(user); }";

describe("a helper is soft beneath", () => {
  test.each([
    ["a component", "function View() { const town = townOf({}); return <p>{town ?? 'none'}</p>; }"],
    [
      "a hook",
      "const useTown = () => React.useMemo(() => townOf({}), []); const View = () => { const t = useTown(); return <p>{t ?? 'none'}</p>; };",
    ],
    [
      "a class",
      "class View extends React.Component { render() { const t = townOf({}); return <p>{t ?? 'none'}</p>; } }",
    ],
    [
      "a getter",
      "const user = { get town() { return townOf({}); } }; const View = () => <p>{user.town ?? 'none'}</p>;",
    ],
    ["a list of elements", "const View = () => [townOf({})].map((t) => <p key={1}>{t ?? 'none'}</p>);"],
    [
      "a render prop",
      "const Late = ({ children }) => children(); const View = () => <Late>{() => { const t = townOf({}); return <p>{t ?? 'none'}</p>; }}</Late>;",
    ],
  ])("%s", (_, source) => {
    expect([render(HELPER + source), kinds()]).toEqual(["<p>none</p>", ["missing-value"]]);
  });
});

describe("a helper is plain, and nothing is recorded", () => {
  test("outside a render, and after one that threw", () => {
    const [townOf, Broken] = define(
      `${HELPER} const View = [townOf, () => { throw new Error("mine"); return <p />; }];`,
    );
    expect(Broken).toThrow("mine");
    expect(() => townOf({})).toThrow(TypeError);
    expect(kinds()).toEqual([]);
  });

  test("in a handler that makes JSX without returning it", () => {
    const handler = define(
      `${HELPER} const save = (show) => { townOf({}); show(<p />); }; const View = save;`,
    );
    expect(() => handler(() => {})).toThrow(TypeError);
  });

  test.each([
    "townOf?.({})",
    "new Town({}).name",
    "({ get town() { return townOf({}); } }).town",
    "[{}].map((user) => <i>{user.address.town}</i>)",
    "townOf({})",
    "[{}].map((user) => user.address.town)",
    "({}).address.town",
  ])("in a try with a catch, so that the error panel shows: %s", (work) => {
    const source = `${HELPER} function View() { try { return <p>{${work}}</p>; } catch { return <b>failed</b>; } }`;
    expect([render(source), kinds()]).toEqual(["<b>failed</b>", []]);
  });

  test("in an event's handler, whatever that returns", () => {
    const View = define("const View = () => <p onClick={(user) => { user.address.town; return <b />; }} />;");
    expect(() => View().props.onClick({})).toThrow(TypeError);
  });

  test.each(["townOf(user)", "townOf?.(user)", "new Town(user).name"])(
    "in a loader that a render starts: %s",
    async (check) => {
      const started = [];
      const source = `${HELPER}
      async function load(user) { if (user.slow) await 0; if (!${check}) return "open"; }
      function View() { started.push(load({}).catch((error) => error.name)); return <p>{townOf({})}</p>; }`;
      expect(render(source, {}, { started })).toBe("<p>–</p>");
      expect([await started[0], kinds()]).toEqual(["TypeError", ["missing-value"]]);
    },
  );
});

test("in an async component only the holes are soft", async () => {
  const View = define(`${HELPER} async function View({ user, a }) {
    if (user.banned) return null;
    const greeting = \`Hi \${user.name}\`;
    return <p id={a.id}>{greeting} {townOf(user)} {(await a).rows.length} {(await [{}]).map((row) => row.n.m).length}</p>;
  }`);
  expect(htmlOf(await View({ user: {}, a: null }))).toBe("<p>Hi – – – 1</p>");
  await expect(View({ user: null })).rejects.toThrow(TypeError);
});

test("code in another mode keeps that mode", () => {
  const source = `function half(n) { "use robust local"; return n / 2; } function plain(a) { "use no robust"; return a.b; }
    const View = () => <p>{half()} {plain()}</p>;`;
  expect([render(source), kinds()]).toEqual(["<p>0 –</p>", ["undefined-operand", "thrown"]]);
});

test("effects are not dropped, and loops that would have ended still do", () => {
  expect(() => shows("", { a: {} }, "a.router.replace('/');")).toThrow(TypeError);
  expect(() => shows("", { a: { router: {} } }, "a.router.replace('/');")).toThrow(TypeError);
  expect(() =>
    shows(
      "",
      { a: {} },
      "let fuel = 99; const burn = () => { if (!fuel--) throw new Error(); }; while (a.type !== 'root') { burn(); a = a.parent; }",
    ),
  ).toThrow(TypeError);
});

test("patterns take missing values, nested or in a loop", () => {
  const before = "const { x: { y }, z: [first] } = a; let n; for (const { k } of [null]) n = 1;";
  expect(shows("{y ?? first ?? n}", { a: null }, before)).toBe("1");
});

test("intact data is read as often, and in the same order, as by plain code", () => {
  const source = `function View({ d }) {
    const label = \`\${d.name} \${d.tags.length}\`;
    return <p title={d.name + d.name}>{label}{d.api.map(d.n.toFixed(1))}{d?.api.join?.(1).trim()}{[...d.tags].join()}{d.n > 0 && d.name}</p>;
  }`;
  const [plain, view] = [null, { all: "view" }].map((options) => {
    const reads = [];
    const watched = (target) =>
      new Proxy(target, {
        get: (_, key) => (
          reads.push(String(key)),
          typeof target[key] === "object" ? watched(target[key]) : target[key]
        ),
      });
    const d = watched({
      name: "Io",
      n: 1,
      tags: ["a"],
      api: {
        k: "!",
        map(x) {
          return x + this.k;
        },
        join() {
          return this.k;
        },
      },
    });
    return [htmlOf(React.createElement(define(source, {}, options), { d })), reads];
  });
  expect(view).toEqual(plain);
  expect(kinds()).toEqual([]);
});

test("each fault has its own place and function, in a file that has another mode too", () => {
  const source = [
    'function half(n) { "use robust local"; return n / 2; }',
    "const View = ({ a }) => <p>{half()}{a.b.c.d}{[a].map(function row(x) { return <i key={1}>{x.q",
    "  .trim()}</i>; })}{a.b / 0}</p>;",
  ].join("\n");
  render(source, { a: { b: {} } });
  const places = robust
    .faults()
    .map((f) => [f.kind, f.mode, f.function, f.siteType, f.line, f.column, f.nth]);
  expect(places).toEqual([
    ["undefined-operand", "local", "half", "operation", 1, 47, 0],
    ["missing-value", "view", "View", "read", 2, 37, 2],
    ["missing-value", "view", "row", "call", 3, 4, 0],
    ["bad-text", "view", "View", "hole", 3, 21, 0],
  ]);
});

test.each(["view wide", "wide view", "local view", "view rerun"])(
  '"use robust %s" is a compile error with a code frame',
  (words) => {
    expect(() => compile(`function f() { "use robust ${words}"; }`)).toThrow(
      /"view" is a mode of its own[^]*> 1 \|/,
    );
  },
);

test("a second pass changes nothing", () => {
  const pass = (source) => compile(source, { all: "view" }, { parserOpts: { plugins: ["jsx"] } });
  for (const source of [
    "const A = ({ a }) => <p>{a.b}{f(a)}</p>;",
    "const A = () => { f(); return <p />; };",
  ])
    expect(pass(pass(source))).toBe(pass(source));
});

test.each([
  "const View = ({ n }) => <>{burn()}{n.parent !== null && <View n={n.parent} />}</>;",
  "function View(props) { burn(); const up = props.n.parent; return up === null ? null : <View n={up} />; }",
])("a component that renders itself stops where plain code does: %s", (source) => {
  expect(() => render(source, { n: {} }, { burn: tank(200) })).toThrow(TypeError);
});

test("and is otherwise repaired", () => {
  const source =
    "const View = ({ n }) => <p>{n.meta.name}{n.next && <View n={n.next} />}{n.kids.map((k) => <View n={k} />)}</p>;";
  expect(render(source, { n: { next: {} } })).toBe("<p>–<p>–</p></p>");
});
