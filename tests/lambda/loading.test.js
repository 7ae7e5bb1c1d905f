const { execFileSync } = require("node:child_process");

function modulesLoadedBy(code) {
  const program = `const { lambda } = require("to-robust/lambda"); ${code}; JSON.stringify(Object.keys(require.cache))`;
  return JSON.parse(execFileSync(process.execPath, ["--print", program], { cwd: __dirname }));
}

const isOfWriter = (file) => /dist.cjs.writer/.test(file);

test("a lambda loads no word list and no pipeline, and the writer only for its source", () => {
  const make = `const f = lambda(["x"], "[x.indexof(1) / 0]", { wide: true }); f([])`;
  const loaded = modulesLoadedBy(make);
  expect(loaded.filter((file) => isOfWriter(file) || /plugin.spelling|@babel.core/.test(file))).toEqual([]);
  expect(modulesLoadedBy(`${make}; f.source`).some(isOfWriter)).toBe(true);
});

test("the rewrites are loaded only for a body that closures do not cover", () => {
  const loadsRewrites = (body) =>
    modulesLoadedBy(`lambda(["x"], "${body}")(0)`).some((file) => /standalone|@babel.generator/.test(file));
  expect([loadsRewrites("1 / x"), loadsRewrites("[1 / x]")]).toEqual([false, true]);
});
