// Babel plugins that look for components by their shape.
const { ToolProject } = require("./installed");
const { faultless, load, play, robust, SETTINGS, transform } = require("./jsx-support");

const REACT = { presets: [["@babel/preset-react", { runtime: "automatic" }]] };

let warn;
beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe("Sentry's component annotations", () => {
  const sentry = load("@sentry/babel-plugin-component-annotate");
  const SOURCE = `
    export function Card({ a, b, rows }) {
      const ratio = a / b, shares = rows.map((row) => row.n / b);
      if (!ratio) return null;
      return <Box>{shares.join()}<Line n={a / b} /></Box>;
    }
    export const Short = ({ row }) => <Box>{row.a / row.b}</Box>;
    export const Either = ({ a, b }) => { return a / b > 1 ? <Much /> : <Little>{a / b}</Little>; };
    export async function Page({ load }) { const { a, b } = await load(); const n = a / b; return <Box>{n}</Box>; }
    export class Old extends Component {
      render() {
        if (this.props.a / this.props.b > 1) return <Much />;
        return <Little />;
      }
    }`;
  const annotations = (code) => code.match(/data-sentry-[\w-]+="[^"]*"/g);
  const staying = Object.entries(SETTINGS).filter(([, { all }]) => all !== "rerun");

  describe.each([
    ["usual", sentry.default],
    ["experimental", sentry.experimentalComponentNameAnnotatePlugin],
  ])("of the %s kind", (kind, plugin) => {
    // The experimental kind annotates only the elements of HTML.
    const source = kind === "usual" ? SOURCE : SOURCE.replace(/(?<=<\/?)[A-Z]\w+/g, "p");
    const expected = annotations(transform(source, [plugin]));

    test("are on each component", () => {
      const names = expected.flatMap((each) => /component="(\w+)"/.exec(each)?.[1] ?? []);
      expect([...new Set(names)]).toEqual(["Card", "Short", "Either", "Page", "Old"]);
    });

    test.each(staying)("are the same under %s, in one pass or in two", (setting, options) => {
      const ours = robust(options);
      expect(annotations(transform(source, [plugin, ...ours]))).toEqual(expected);
      expect(annotations(transform(transform(source, [plugin]), ours))).toEqual(expected);
      // View mode makes way for Sentry only where it is known to follow.
      if (setting !== "view")
        expect(annotations(transform(transform(source, ours), [plugin]))).toEqual(expected);
      expect(warn).not.toHaveBeenCalled();
    });

    test("need an earlier pass under rerun, and a warning names each component that loses them", () => {
      const ours = robust({ all: "rerun" });
      expect(annotations(transform(transform(source, [plugin]), ours))).toEqual(expected);
      expect(warn).not.toHaveBeenCalled();
      const kept = annotations(transform(source, [plugin, ...ours])).join();
      const lost = ["Card", "Short", "Either", "Page", "Old"].filter((name) => !kept.includes(`"${name}"`));
      expect(warn.mock.calls).toEqual(
        lost.map((name) => [expect.stringContaining(`cannot annotate ${name},`)]),
      );
    });
  });

  test("view mode repairs an annotated component as it does any other", async () => {
    const source = `import { renderToStaticMarkup } from "react-dom/server";
      class User { constructor(card) { this.card = card; } get name() { return this.card.name; } }
      const isRich = (user) => user.purse.coins > 9;
      function Card({ user }) {
        const wasRich = isRich(user);
        let { mood = "calm" } = user.card;
        return isRich(user) || wasRich ? <b /> : <p title={\`by \${user.name} alone\`}>{user.name} {describe()}</p>;
        function describe() { return mood; }
      }
      export const damaged = () => renderToStaticMarkup(<Card user={new User(null)} />);
      export function outside() { damaged(); return isRich({}); }`;
    const { view } = await play((options) => transform(source, [sentry.default, ...robust(options)], REACT), {
      variants: { view: SETTINGS.view },
    });
    expect(view.damaged.shown).toMatch(/^<p title="by – alone" data-sentry-component="Card".*>– calm<\/p>$/);
    expect(view.outside.shown).toMatch(/^TypeError/);
  });
});

describe("Preact Signals' transform", () => {
  const signals = "module:@preact/signals-react-transform";
  const app = (directive) => `
    import { signal } from "@preact/signals-react";
    import { act } from "react";
    import { createRoot } from "react-dom/client";
    const parts = signal(2);
    function Share({ order }) {
      ${directive}
      const { value } = parts;
      return <p>{order.total / value}</p>;
    }
    export async function updates() {
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
      const root = document.createElement("div");
      await act(async () => createRoot(root).render(<Share order={{ total: 6 }} />));
      const before = root.textContent;
      await act(async () => { parts.value = 3; });
      return [before, root.textContent];
    }`;

  test("tracks a marked component", async () => {
    const build = (options) => transform(app(""), [signals, ...robust(options)], REACT);
    for (const { updates } of Object.values(await play(build, { hasDom: true })))
      expect(updates).toEqual(faultless(["3", "2"]));
  });

  test("leaves a function's directive to us in one pass, even if it is listed first", () => {
    const code = transform(app('"use robust";'), [signals, ...robust({})]);
    expect(code).toMatch(/to-robust\/helpers[^]*_useSignals\(1\)/);
    expect(warn).not.toHaveBeenCalled();
  });

  function afterItsPass(source) {
    const filename = new ToolProject({ "app.jsx": source }, "jsx").path("app.jsx");
    return transform(transform(source, [signals], { filename }), robust({}), { filename });
  }

  test("drops it in an earlier pass, and a warning says so", () => {
    expect(afterItsPass(app('"use robust";'))).not.toContain("to-robust/helpers");
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/app\.jsx: Preact Signals' transform ran first/)],
    ]);
  });

  test("keeps a file's directive in an earlier pass", () => {
    expect(afterItsPass(`"use robust";\n// "use robust" is above.${app("")}`)).toContain("to-robust/helpers");
    expect(warn).not.toHaveBeenCalled();
  });
});
