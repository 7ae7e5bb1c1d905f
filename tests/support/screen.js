// Compiles components in view mode, and renders them with React.
const React = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const { faults } = require("to-robust");
const { compile, evaluate } = require("./compile");

const JSX = { presets: [["@babel/preset-react", { runtime: "classic" }]] };

/** The `View` that a source defines. `options` are the plugin's, or null for plain code. */
const define = (source, scope = {}, options = { all: "view" }) =>
  evaluate(compile(`${source}\nreturn View;`, options, JSX), { React, ...scope });

const htmlOf = (element) => renderToStaticMarkup(element).replaceAll("&quot;", '"');

const render = (source, props, scope) => htmlOf(React.createElement(define(source, scope), props));

/** What a paragraph shows of `jsx`, with the names in `data` for props. `before` are the component's statements. */
function shows(jsx, data = {}, before = "") {
  const source = `function View({ ${Object.keys(data)} }) { ${before}\nreturn <p>${jsx}</p>; }`;
  return render(source, data).slice("<p>".length, -"</p>".length);
}

/** The kind of each fault so far, as often as it was met. */
const kinds = () => faults().flatMap(({ kind, count }) => Array(count).fill(kind));

module.exports = { define, htmlOf, kinds, render, shows };
