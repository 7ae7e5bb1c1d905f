const fc = require("fast-check");
const { configure, faults, protect, reset } = require("to-robust");
const { compile, evaluate, MODES } = require("../support/compile");
const { programs } = require("./programs");
const { parameters } = require("./runs");

async function outcomeOf(code, observe) {
  const effects = [];
  reset();
  configure({ observe });
  try {
    const value = await protect(() => evaluate(code, { log: (effect) => void effects.push(effect) }));
    return { value: typeof value === "object" ? typeof value : value, effects };
  } catch (error) {
    return { error: error.name, effects };
  }
}

test.each(MODES)("in %s mode, a program gives the same value, error and effects", async (all) => {
  let faultless = 0;
  const property = fc.asyncProperty(programs, async (source) => {
    const expected = await outcomeOf(source, false);
    expect(expected.error).not.toBe("SyntaxError");
    const code = compile(source, { all });
    expect(await outcomeOf(code, true)).toEqual(expected);
    if (faults().length > 0) return;
    faultless++;
    expect(await outcomeOf(code, false)).toEqual(expected);
  });
  await fc.assert(property, parameters(150, MODES.indexOf(all)));
  expect(faultless).toBeGreaterThan(20);
});
