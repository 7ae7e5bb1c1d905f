const { compile } = require("../support/compile");

const MODULE = { sourceType: "module", parserOpts: { plugins: ["jsx"] } };
const CARD = (directive = "") => `export function Card({ coin }) { ${directive} return <p>{coin.name}</p>; }`;
const REACT = { presets: [["@babel/preset-react", { runtime: "automatic" }]] };

/** The warnings of a plugin that has compiled nothing before. */
function warningsFor(sources, options, babelOptions) {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  jest.isolateModules(() => {
    const plugins = [[require("to-robust/babel"), options]];
    for (const source of sources) compile(source, null, { ...MODULE, ...babelOptions, plugins });
  });
  return warn.mock.calls.flat();
}

const afterReact = (source) => compile(source, null, { ...MODULE, ...REACT });

test.each([
  ["a directive", afterReact(CARD('"use robust view";')), {}],
  ["all", afterReact(CARD()), { all: "view" }],
])("JSX that was compiled before view mode, by %s, gets one warning", (_, source, options) => {
  expect(warningsFor([source, source], options)).toEqual([
    expect.stringMatching(/case\.js: its JSX has been compiled/),
  ]);
});

test.each([
  ["another mode", afterReact(CARD()), { all: "local" }, {}],
  ["JSX that is compiled in our own pass", CARD(), { all: "view" }, REACT],
  [
    "a runtime that is imported by hand",
    `import * as runtime from "react/jsx-runtime";`,
    { all: "view" },
    {},
  ],
])("%s gets none", (_, source, options, babelOptions) => {
  expect(warningsFor([source], options, babelOptions)).toEqual([]);
});
