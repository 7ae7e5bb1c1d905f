const plugin = require("to-robust/babel");

const { babel, root } = globalThis.babelUnderTest;

const MODES = ["local", "ready", "global", "rerun"];

/** `options` are the plugin's, or null for no plugin. */
function transform(source, options = {}, babelOptions = {}) {
  return babel.transformSync(source, {
    cwd: root,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    highlightCode: false,
    compact: false,
    filename: "case.js",
    sourceType: "script",
    parserOpts: { allowReturnOutsideFunction: true },
    ...babelOptions,
    plugins: [...(options ? [[plugin, options]] : []), ...(babelOptions.plugins ?? [])],
  });
}

const compile = (...args) => transform(...args).code;

/** Runs code as the body of a function that sees the names in `scope`. */
function evaluate(code, scope = {}) {
  const names = { require, ...scope };
  return new Function(...Object.keys(names), code)(...Object.values(names));
}

/** The compiled value of a function or class, given as source. Its first column is column 1. */
function build(source, scope) {
  return evaluate(compile(source, {}, { plugins: [returningLast] }), scope);
}

const returningLast = ({ types: t }) => ({
  post({ ast: { program } }) {
    const index = program.body.findLastIndex((statement) => statement.loc);
    const last = program.body[index];
    if (last.expression) program.body[index] = t.returnStatement(last.expression);
    else program.body.push(t.returnStatement(last.id));
  },
});

module.exports = { babel, build, compile, evaluate, MODES, transform };
