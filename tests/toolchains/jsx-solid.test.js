// Solid's compiler takes JSX apart, and runs its expressions later and again.
const { faultless, play, robust, SETTINGS, transform } = require("./jsx-support");

const IN_BROWSER = `
  import { createMemo, createSignal, For, Show } from "solid-js";
  import { render } from "solid-js/web";

  function mount(App) {
    const root = document.createElement("div");
    render(App, root);
    return root;
  }

  export function getters() {
    const [n] = createSignal(3), [k] = createSignal(5);
    let size;
    const Pager = (props) => ((size = () => props.size), null);
    return mount(() => <p><Pager size={k() * 2} />{n() * size()}</p>).textContent;
  }

  export function loop() {
    const Cell = (props) => props;
    const cells = [{ sum: 0 }], rows = [{ n: 1 }, { n: 20 }, { n: 300 }];
    for (let i = 0; i < rows.length; i++) cells.push(<Cell sum={rows[i].n + cells[i].sum} />);
    return cells.at(-1).sum;
  }

  export function refs() {
    const p = { els: {}, make: () => (calls++, undefined) };
    let calls = 0, own, given;
    const Field = (props) => <input ref={props.ref} />;
    mount(() => <>
      <p ref={p.els.box} /><b ref={own} /><i ref={(el) => (given = el)} />
      <Field ref={p.els.field} /><u ref={p?.make()} />
    </>);
    return [p.els.box, own, given, p.els.field].map((el) => el?.tagName).concat(calls);
  }

  export function updates() {
    const [user, setUser] = createSignal({ name: "ada", cents: 250, tags: ["a"] });
    const Name = (props) => <b>{props.text}</b>;
    const root = mount(() => <p title={user()?.name.trim()} style={{ width: user().cents / 10 + "px" }}>
      {user()?.name.toUpperCase()} {user() ? user().tags?.join() : "none"} {user().cents / 100}
      <Name text={user()?.name.repeat(2)} /><For each={user().tags}>{(tag) => <i>{tag.trim()}</i>}</For>
      <Show when={user().cents / 100 > 3} fallback="low">high</Show>
    </p>);
    const shown = () => [root.firstChild.title, root.firstChild.style.width, root.textContent].join("|");
    const before = shown();
    setUser({ name: "ben", cents: 400, tags: ["b", "c"] });
    return [before, shown()];
  }

  export function branchesStay() {
    const [n, setN] = createSignal(1);
    let made = 0;
    const Panel = () => (made++, <i />);
    mount(() => <p>{n() / 2 > 0 ? <Panel /> : null}{n() / 2 > 0 && <Panel />}</p>);
    setN(2);
    return made;
  }

  export function evaluatedOnce() {
    const [n, setN] = createSignal(2);
    let count = 1, seen;
    const Keep = (props) => ((seen = props), null);
    const root = mount(function App({ by } = { by: 2 }) {
      return <p>{/*@once*/ n() / by}<Keep half={count / by} box={{ n: count / by }} /></p>;
    });
    count = 100;
    setN(8);
    return [root.textContent, seen.half, seen.box === seen.box];
  }

  export function damagedLater() {
    const [coin, setCoin] = createSignal({ name: "Tern", price: { usd: 2 }, tags: ["a"] });
    const Amount = (props) => <b>{props.value.toFixed(1)}</b>;
    const root = mount(() => {
      const double = createMemo(() => coin().price.usd * 2);
      const label = () => coin().name + " at " + coin().price.usd;
      return <p>{label()}|{double()}|<Amount value={coin().price.usd} />|{coin().tags.map((tag) => <i>{tag}</i>)}</p>;
    });
    return [null, { name: "Tern", price: null, tags: null }, { name: "Auk", price: { usd: 3 }, tags: ["b"] }].map(
      (next) => (next && setCoin(next), root.textContent),
    );
  }

  export function damaged() {
    const [count, setCount] = createSignal(2);
    const root = mount(() => <p>{6 / count()}</p>);
    const before = root.textContent;
    setCount(0);
    return [before, root.textContent];
  }`;

const ON_SERVER = `
  import { renderToString } from "solid-js/web";
  const Row = (props) => <li title={props.row?.name.trim()}>{props.row.name.trim()} {props.row.n / 2}</li>;
  const List = (props) => <ul>{props.rows.map((row) => <Row row={row} />)}{props.rows.length / 1 ? <hr /> : null}</ul>;
  export const escaped = () => renderToString(() => <List rows={[{ name: ' <b>"&" ', n: 3 }]} />);
  export const damaged = () => renderToString(() => <List rows={[{ name: null }, { name: "b", n: 4 }]} />);`;

const solid = (generate) => ({ presets: [["babel-preset-solid", { generate }]] });

describe.each([
  ["in one pass", (source, options, generate) => transform(source, robust(options), solid(generate))],
  [
    "in a pass before Solid's",
    (source, options, generate) => transform(transform(source, robust(options)), [], solid(generate)),
  ],
])("%s", (_, compile) => {
  let browser;
  let server;

  beforeAll(async () => {
    const inBrowser = { hasDom: true, flags: ["--conditions=browser"] };
    browser = await play((options) => compile(IN_BROWSER, options, "dom"), inBrowser);
    server = await play((options) => compile(ON_SERVER, options, "ssr"));
  });

  describe.each(["plain", ...Object.keys(SETTINGS)])("%s", (setting) => {
    test.each([
      ["getters", "30"],
      ["loop", 321],
      ["refs", ["P", "B", "I", "INPUT", 1]],
      ["updates", ["ada|25px|ADA a 2.5adaadaalow", "ben|40px|BEN b,c 4benbenbchigh"]],
      ["branchesStay", 2],
      ["evaluatedOnce", ["1", 0.5, true]],
    ])("%s", (scene, shown) => expect(browser[setting][scene]).toEqual(faultless(shown)));

    test("a server escapes text, and no markup", () => {
      expect(server[setting].escaped).toEqual(
        faultless('<ul><li title="<b>&quot;&amp;&quot;">&lt;b>"&amp;" 1.5</li><hr></ul>'),
      );
    });
  });

  test.each(["local", "global", "rerun wide"])("a fault in an update is repaired under %s", (setting) => {
    expect(browser.plain.damaged.shown).toEqual(["3", "Infinity"]);
    expect(browser[setting].damaged).toEqual({ shown: ["3", "0"], logged: [], faults: ["zero-division"] });
  });

  test("view mode shows placeholders while a signal holds damaged data, and follows it back", () => {
    expect(browser.plain.damagedLater.shown).toMatch(/^TypeError/);
    expect(browser.view.damagedLater.shown).toEqual([
      "Tern at 2|4|2.0|a",
      "Tern at –|–|–|",
      "Auk at 3|6|3.0|b",
    ]);
    expect(browser.view.damaged).toEqual({ shown: ["3", "–"], logged: [], faults: ["bad-text"] });
  });

  test("view mode shows placeholders on a server", () => {
    expect(server.plain.damaged.shown).toMatch(/^TypeError/);
    expect(server.view.damaged.shown).toBe('<ul><li title="–">– –</li><li title="b">b 2</li><hr></ul>');
  });
});

test("view mode warns that Solid's compiler has run before it", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  transform(transform(IN_BROWSER, [], solid("dom")), robust(SETTINGS.view));
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("Put to-robust before the plugin that compiles JSX")],
  ]);
  warn.mockRestore();
});
