// With repairs on, nothing gets worse than it is in plain code.
const fc = require("fast-check");
const { faults, protect, reset } = require("to-robust");
const { compile, evaluate, MODES } = require("../support/compile");
const { burning, tank } = require("../support/fuel");
const { data, loops } = require("./loops");
const { programs } = require("./programs");
const { parameters } = require("./runs");
const { joined } = require("./text");

const SETTINGS = [false, true].flatMap((wide) => MODES.map((all) => ({ all, wide })));

function ends(code, input, fuel) {
  try {
    protect(() => evaluate(code, { burn: tank(fuel) })(input));
  } catch (error) {
    return error.name !== "OutOfFuel";
  }
  return true;
}

test.each(SETTINGS)("with %j, a program that ends plain ends compiled", (options) => {
  let ended = 0;
  const property = fc.property(loops, fc.array(data, { minLength: 12, maxLength: 12 }), (body, inputs) => {
    const [plain, compiled] = [null, options].map((each) =>
      compile(`return function (d) { ${body} };`, each, { plugins: [burning] }),
    );
    for (const input of inputs.filter((each) => ends(plain, each, 100))) {
      ended++;
      expect({ body, input, ends: ends(compiled, input, 2000) }).toEqual({ body, input, ends: true });
    }
  });
  fc.assert(property, parameters(60, SETTINGS.indexOf(options)));
  expect(ended).toBeGreaterThan(200);
});

/** Calls whose names strings and arrays have, with arguments that may be meant for something else. */
const strangeCalls = joined(
  "const query = { id: 1 }, text = 'c++', minus = -1; return ",
  fc.constantFrom("null", "undefined", "5", "'a'", "({})", "true").map((value) => `[${value}][0].`),
  fc.constantFrom(
    ...[String, Array].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
    "toFixed",
    "toISOString",
  ),
  "(",
  fc.array(fc.constantFrom("query", "text", "minus", "/a/", "String", "1n", "Symbol()", "null"), {
    maxLength: 2,
  }),
  ");",
);

/** The program's own operators and calls are applied there, and throw what they do in plain code. */
const ACTS_FOR_PROGRAM = /operators\.|zero-division|at guarded /;

/** Errors that stand for the engine's own have their stacks cut, so that they start in the program. */
function isOurs(error) {
  const frames = error.stack.split("\n").filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  return /\/runtime\/(?!.*\beval at)/.test(frames[0]) && !ACTS_FOR_PROGRAM.test(frames[0]);
}

async function errorsOf(code) {
  const errors = [];
  try {
    await protect(() => evaluate(code, { log: (_, error) => void (error && errors.push(error)) }));
  } catch (error) {
    errors.push(error);
  }
  return errors;
}

test.each(SETTINGS)("with %j, the runtime never throws an error of its own making", async (options) => {
  let faulty = 0;
  const property = fc.asyncProperty(fc.oneof(programs, strangeCalls), async (source) => {
    reset();
    const errors = await errorsOf(compile(source, options));
    if (faults().length > 0) faulty++;
    expect(errors.filter(isOurs).map(({ stack }) => stack)).toEqual([]);
  });
  await fc.assert(property, parameters(100, SETTINGS.indexOf(options)));
  expect(faulty).toBeGreaterThan(10);
});
