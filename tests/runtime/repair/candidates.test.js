const { compile, evaluate } = require("../../support/compile");

const PROGRAM = `
  const ops = robust.context({ far: () => "far", ab: () => "first", ac: () => "second", one: (x) => x });
  const refusing = new Proxy({}, { ownKeys() { throw new Error("no keys"); } });
  return [
    () => [1 / 0, undefined - 1, [1].indexof(1)],
    () => [ops.ad(), ops.one(), ops.one(1, 2)],
    () => [null.length, Math.log(0)],
    () => null.push(1),
    () => refusing.anything(),
  ];`;

function outcomes(mode, listsDefaults) {
  let robust, helpers;
  jest.isolateModules(() => {
    robust = require("../../../runtime/index");
    helpers = require("../../../runtime/helpers");
  });
  robust.configure({ warn: false, strategies: listsDefaults ? robust.defaultStrategies : undefined });
  const code = compile(`"use robust ${mode} wide"; ${PROGRAM}`);
  const results = evaluate(code, { robust, require: () => helpers }).map((block) => {
    try {
      return block();
    } catch (error) {
      return error.name;
    }
  });
  return { results, faults: robust.faults(), repairs: robust.repairs() };
}

test.each(["local", "global"])("in %s mode, setting no strategies is as setting the defaults", (mode) => {
  const unset = outcomes(mode, false);
  expect(unset).toEqual(outcomes(mode, true));
  expect(unset.results).toEqual([[0, -1, 0], ["first", 0, 1], [0, 0], "TypeError", "TypeError"]);
});
