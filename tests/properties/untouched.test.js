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

const SETTINGS = [false, true].flatMap((wide) => MODES.map((all) => ({ all, wide })));

test.each(SETTINGS)("with %j, a program gives the same value, error and effects", async (options) => {
  let faultless = 0;
  const property = fc.asyncProperty(programs, async (source) => {
    const expected = await outcomeOf(source, false);
    expect(expected.error).not.toBe("SyntaxError");
    const code = compile(source, options);
    expect(await outcomeOf(code, true)).toEqual(expected);
    if (faults().length > 0) return;
    faultless++;
    expect(await outcomeOf(code, false)).toEqual(expected);
  });
  await fc.assert(property, parameters(100, SETTINGS.indexOf(options)));
  expect(faultless).toBeGreaterThan(10);
});
