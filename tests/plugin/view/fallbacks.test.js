const { createElement } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const { compile, evaluate } = require("../../support/compile");

const HELPERS = `
  const greet = (name) => "Good day to " + name;
  const score = (n) => \`a score of \${n ?? 0} in all\`;`;

function shown(expression, props) {
  const code = compile(
    `${HELPERS} return ({ a, b }) => <>{${expression}}</>;`,
    { all: "view" },
    { presets: [["@babel/preset-react", { runtime: "classic" }]] },
  );
  return renderToStaticMarkup(createElement(evaluate(code, { React: require("react") }), props));
}

test.each([
  ["`${greet(a) || 'Hello'}, they said`", {}, "Good day to –, they said"],
  ["`${a || 'none'} of them are left`", { a: NaN }, "none of them are left"],
  ["`${a ?? 'none'} of them are left`", {}, "none of them are left"],
  ["`${a ?? 'none'} of them are left`", { a: NaN }, "– of them are left"],
  ["score(a)", { a: NaN }, "a score of – in all"],
  ["score(a)", { a: null }, "a score of 0 in all"],
  ["a + a * b", { a: "n/a", b: 2 }, "n/a–"],
  ["a + a * b", { a: 3, b: 2 }, "9"],
])("%s with %p shows %p", (expression, props, text) => expect(shown(expression, props)).toBe(text));
