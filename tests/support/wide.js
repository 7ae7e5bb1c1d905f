const { protect } = require("to-robust");
const { compile, evaluate, MODES } = require("./compile");

/** A function given as source, compiled wide in a mode, or else plain. */
function wideFunction(source, all, babelOptions) {
  const program = `return ${source};`;
  const f = evaluate(all ? compile(program, { all, wide: true }, babelOptions) : program);
  return Object.defineProperty((...args) => protect(() => f(...args)), "compiled", { value: f });
}

/** What a function gives in all the modes, which must agree. Each is called twice, to meet its saved fixes. */
function inEveryMode(source, ...args) {
  const [first, ...others] = MODES.flatMap((mode) => {
    const f = wideFunction(source, mode);
    return [f(...args), f(...args)];
  });
  for (const other of others) expect(other).toStrictEqual(first);
  return first;
}

module.exports = { inEveryMode, wideFunction };
