// View mode in React and Preact, in a DOM and on a server.
const { faultless, play, robust, transform } = require("./jsx-support");

const VIEW = { variants: { plain: undefined, view: { all: "view" } } };
const IN_DOM = { ...VIEW, hasDom: true };

const jsx = (options) => ({ presets: [["@babel/preset-react", { runtime: "automatic", ...options }]] });

const DATA = `
  const INTACT = { name: "Tern", price: { usd: 2 }, was: 4, listed: "2026-03-02", tags: ["a", "b"] };
  const DAMAGED = { name: "Tern", price: null, was: 0, listed: null, tags: null };`;

/** Components of each kind, for a library with React's interface. */
const COMPONENTS = `${DATA}
  const day = (time) => new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC" });
  const usePrice = (coin) => useMemo(() => coin.price.usd, [coin]);
  const Given = ({ value, children }) => children(value);
  const Price = memo(function Price({ coin }) {
    const price = usePrice(coin);
    const [count, setCount] = useState(1);
    return <button title={\`at \${price} each\`} onClick={() => setCount(count + 1)}>{(price * count).toFixed(2)}</button>;
  });
  class Change extends Component {
    render() {
      const { price, was } = this.props.coin;
      return <i>{(100 * price.usd) / was}%</i>;
    }
  }
  function Coin({ coin }) {
    return <p>
      {coin.name} <Price coin={coin} /> <Change coin={coin} /> <Given value={coin}>{(given) => <time>{day(given.listed)}</time>}</Given>
      {coin.tags.map((tag) => <b key={tag}> {tag}</b>)}
    </p>;
  }`;

const SHOWN = { intact: "Tern 2.00 50% 02/03/2026 a b", damaged: "Tern – –% –" };

const CLICKS = `
  async function clicks(coin) {
    const root = await mount(<Coin coin={coin} />);
    const before = root.textContent;
    await act(async () => root.querySelector("button").click());
    return [before, root.querySelector("button").textContent, root.querySelector("button").title];
  }
  export const intact = () => clicks(INTACT);
  export const damaged = () => clicks(DAMAGED);`;

const REACT = `
  import { act, Component, lazy, memo, StrictMode, Suspense, use, useEffect, useMemo, useState } from "react";
  import { createRoot, hydrateRoot } from "react-dom/client";
  import { renderToString } from "react-dom/server";
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  async function mount(element) {
    const root = document.createElement("div");
    await act(async () => createRoot(root).render(<StrictMode>{element}</StrictMode>));
    return root;
  }
  ${COMPONENTS}`;

function testComponents(results) {
  test("intact data shows and updates as in plain code", () => {
    for (const { intact } of Object.values(results()))
      expect(intact).toEqual(faultless([SHOWN.intact, "4.00", "at 2 each"]));
  });

  test("damaged data, which crashes plain code, shows placeholders before and after an update", () => {
    const { plain, view } = results();
    expect(plain.damaged.shown).toMatch(/^TypeError/);
    expect(view.damaged).toMatchObject({ shown: [SHOWN.damaged, "–", "at – each"], logged: [] });
    expect(view.damaged.faults).toContain("missing-value");
  });
}

describe("React", () => {
  const SCENES = `${REACT}${CLICKS}
    export async function suspends() {
      let arrive, coin;
      const arrival = new Promise((resolve) => (arrive = resolve)).then((value) => (coin = value));
      const read = (key) => { if (!coin) throw arrival; return coin[key]; };
      const Later = lazy(() => arrival.then(() => ({ default: () => <u>lazy</u> })));
      const Thrown = ({ field }) => <u>{read(field).trim()}</u>;
      const Used = () => <u>{use(arrival).name.trim()}</u>;
      const root = await mount([Later, Thrown, Used].map((Each, key) =>
        <Suspense key={key} fallback="…"><Each field="name" /></Suspense>));
      const before = root.textContent;
      await act(async () => arrive(INTACT));
      return [before, root.textContent];
    }

    export async function keepsStateByKey() {
      let reverse;
      const Row = ({ name }) => <li>{useState(name)[0]}={name};</li>;
      function List() {
        const [rows, setRows] = useState([{ id: 1, name: "a" }, { id: 2, name: "b" }]);
        reverse = () => setRows(rows.toReversed());
        return <ul>{rows.map((row) => <Row key={row.id} name={row.name} />)}</ul>;
      }
      const root = await mount(<List />);
      await act(async () => reverse());
      return root.textContent;
    }

    export async function reachesBoundary() {
      class Boundary extends Component {
        state = {};
        static getDerivedStateFromError = (error) => ({ error });
        render() { return this.state.error ? <p>{this.state.error.name}</p> : this.props.children; }
      }
      const priceOf = (coin) => coin.price.usd;
      const refuse = () => { throw new Error("offline"); };
      const InHole = () => <p>{refuse()}</p>;
      function InEffect() { useEffect(() => void priceOf(DAMAGED)); return <p />; }
      return (await mount(<><Boundary><InHole /></Boundary> <Boundary><InEffect /></Boundary></>)).textContent;
    }

    async function hydrate(coin) {
      const root = document.createElement("div");
      root.innerHTML = renderToString(<Coin coin={coin} />);
      const [fromServer, paragraph] = [root.textContent, root.firstChild];
      await act(async () => hydrateRoot(root, <Coin coin={coin} />, { onRecoverableError: console.error }));
      return [fromServer, root.textContent, root.firstChild === paragraph];
    }
    export const hydratesIntact = () => hydrate(INTACT);
    export const hydratesDamaged = () => hydrate(DAMAGED);`;

  let results;
  beforeAll(async () => {
    results = await play((options) => transform(SCENES, robust(options), jsx()), IN_DOM);
  });

  testComponents(() => results);

  test.each([
    ["suspends", ["………", "lazyTernTern"]],
    ["keepsStateByKey", "b=b;a=a;"],
    ["hydratesIntact", [SHOWN.intact, SHOWN.intact, true]],
  ])("%s as plain code does", (scene, shown) => {
    for (const each of Object.values(results)) expect(each[scene]).toEqual(faultless(shown));
  });

  test("an error of the application's own, and one in an effect, reach the boundary", () => {
    for (const { reachesBoundary } of Object.values(results))
      expect(reachesBoundary).toMatchObject({ shown: "Error TypeError", faults: [] });
  });

  test("the server and the browser show the same placeholders", () => {
    expect(results.view.hydratesDamaged).toMatchObject({
      shown: [SHOWN.damaged, SHOWN.damaged, true],
      logged: [],
    });
  });

  test("its warnings are those of plain code", async () => {
    const source = `${REACT}
      const Careless = ({ coin }) => <>
        <ul>{coin.tags.map((tag) => <li>{tag.trim()}</li>)}</ul>
        <ol>{coin.tags.map((tag) => <li key={coin.name.trim()}>{tag}</li>)}</ol>
        <p tabIndex={coin.was / "x"}>{coin.name}{coin.was}<div /></p>
      </>;
      export const warns = async () => (await mount(<Careless coin={INTACT} />)).textContent;`;
    const build = (options) => transform(source, robust(options), jsx({ development: true }));
    // React gives each warning once in a process.
    const [{ plain }, { view }] = await Promise.all(
      Object.entries(VIEW.variants).map(([name, options]) =>
        play(build, { hasDom: true, variants: { [name]: options } }),
      ),
    );
    expect(plain.warns.logged.join()).toMatch(/unique "key"/);
    expect(plain.warns.logged.join()).toMatch(/same key/);
    expect(plain.warns.logged.join()).toMatch(/Received NaN/);
    expect(view.warns).toEqual(plain.warns);
  });
});

describe("Fast Refresh", () => {
  const counter = (label, hooks = "") => `
    import { useState } from "react";
    const useCount = (start) => useState(start.at);
    export function Counter({ start }) {
      const [count, setCount] = useCount(start);${hooks}
      const step = start.step / 1;
      return <button onClick={() => setCount(count + step)}>${label} {count.toFixed(0)}</button>;
    }`;
  const VERSIONS = [counter("First"), counter("Second"), counter("Third", "const [other] = useState();")];

  const APP = `
    import Refresh from "react-refresh/runtime";
    import { act, createElement } from "react";
    export async function edits() {
      Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, $RefreshSig$: Refresh.createSignatureFunctionForTransform });
      globalThis.$RefreshReg$ = Refresh.register;
      Refresh.injectIntoGlobalHook(globalThis);
      const { createRoot } = await import("react-dom/client");
      const { Counter } = await import("./version-0.js");
      const root = document.createElement("div");
      await act(async () => createRoot(root).render(createElement(Counter, { start: { at: 0, step: 5 } })));
      await act(async () => root.firstChild.click());
      const shown = [root.textContent];
      for (const version of [1, 2]) {
        await import("./version-" + version + ".js");
        await act(async () => Refresh.performReactRefresh());
        shown.push(root.textContent);
      }
      return shown;
    }`;

  const refresh = ["react-refresh/babel", { skipEnvCheck: true }];

  test.each(Object.entries(VIEW.variants))(
    "keeps the state of %s code through an edit, unless its hooks change",
    async (name, options) => {
      const versions = VERSIONS.map((source, index) => [
        `version-${index}.js`,
        transform(transform(source, robust(options)), [refresh], jsx()),
      ]);
      const files = { "app.js": APP, ...Object.fromEntries(versions) };
      const results = await play(() => files, { hasDom: true, variants: { [name]: options } });
      expect(results[name].edits).toEqual(faultless(["First 5", "Second 5", "Third 0"]));
    },
  );
});

describe("server components", () => {
  const SOURCE = `${DATA}
    import { text } from "node:stream/consumers";
    import { PassThrough } from "node:stream";
    import { renderToPipeableStream } from "react-server-dom-webpack/server";
    const Price = ({ coin }) => <b>{coin.price.usd.toFixed(2)}</b>;
    async function Page({ load, session }) {
      if ((await session).isBanned) return null;
      const coin = await load();
      return <p>{(await load()).name}{coin.tags.join("+")}<Price coin={coin} /></p>;
    }
    const redirect = () => { throw Object.assign(new TypeError(), { digest: "NEXT_REDIRECT" }); };
    const Moved = async () => <p>{redirect()}</p>;
    function payload(element) {
      const onError = (error) => error.digest ?? error.name;
      return text(renderToPipeableStream(element, {}, { onError }).pipe(new PassThrough()));
    }
    export const intact = () => payload(<Page session={{}} load={async () => INTACT} />);
    export const damaged = () => payload(<Page session={{}} load={async () => DAMAGED} />);
    export const noSession = () => payload(<Page session={null} load={async () => INTACT} />);
    export const moved = () => payload(<Moved />);`;

  let results;
  beforeAll(async () => {
    results = await play((options) => transform(SOURCE, robust(options), jsx()), {
      ...VIEW,
      flags: ["--conditions=react-server", "--import=data:text/javascript,process.env.NODE_ENV='production'"],
    });
  });

  test.each([
    ["intact", /"Tern","a\+b".*"2\.00"/s],
    ["noSession", /"digest":"TypeError"/],
    ["moved", /"digest":"NEXT_REDIRECT"/],
  ])("send what plain code sends: %s", (scene, payload) => {
    expect(results.plain[scene]).toEqual(faultless(expect.stringMatching(payload)));
    expect(results.view[scene]).toEqual(results.plain[scene]);
  });

  test("send placeholders for damaged data", () => {
    expect(results.plain.damaged.shown).toContain('"digest":"TypeError"');
    expect(results.view.damaged.shown).toMatch(/"Tern","–?".*"children":"–"/s);
  });
});

describe.each([
  ["before", (ours) => ["babel-plugin-react-compiler", ...ours]],
  ["after", (ours) => [...ours, "babel-plugin-react-compiler"]],
])("with React Compiler %s ours", (order, pluginsWith) => {
  const build = (options) => transform(REACT + CLICKS, pluginsWith(robust(options)), jsx());
  let results;
  beforeAll(async () => (results = await play(build, IN_DOM)));

  testComponents(() => results);

  if (order === "before") {
    test("as many components are memoised as in plain code", () => {
      const caches = (options) => build(options).match(/\b_c\(\d+\)/g);
      expect(caches({ all: "view" })).toEqual(caches());
    });
  }
});

describe("Preact", () => {
  const SOURCE = `
    import { render } from "preact";
    import { Component, memo, useMemo, useState } from "preact/compat";
    import { act } from "preact/test-utils";
    import { renderToString } from "preact-render-to-string";
    async function mount(element) {
      const root = document.createElement("div");
      await act(() => render(element, root));
      return root;
    }
    ${COMPONENTS}${CLICKS}
    export const onServer = () => renderToString(<Coin coin={DAMAGED} />).replace(/<[^>]*>/g, "");`;

  let results;
  beforeAll(async () => {
    results = await play(
      (options) => transform(SOURCE, robust(options), jsx({ importSource: "preact" })),
      IN_DOM,
    );
  });

  testComponents(() => results);

  test("a server shows the same placeholders", () => expect(results.view.onServer.shown).toBe(SHOWN.damaged));
});
