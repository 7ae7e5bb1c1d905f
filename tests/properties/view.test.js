const fc = require("fast-check");
const React = require("react");
const { renderToString } = require("react-dom/server");
const { faults, reset } = require("to-robust");
const { compile, evaluate } = require("../support/compile");
const { parameters } = require("./runs");
const { damaged, damages, intactData, screens } = require("./screens");

const WITH_JSX = { presets: [["@babel/preset-react", { runtime: "classic" }]] };
const GARBAGE = /NaN|undefined|Invalid Date/i;

/** A copy whose objects report each read of a field. */
function reporting(value, report, path = "data") {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map((each, index) => reporting(each, report, `${path}.${index}`));
  const fields = Object.entries(value).map(([key, each]) => {
    const field = reporting(each, report, `${path}.${key}`);
    return [key, { enumerable: true, get: () => (report(`${path}.${key}`), field) }];
  });
  return Object.defineProperties({}, Object.fromEntries(fields));
}

/** `options` are the plugin's, or null for plain code. Returns a function that renders the screen. */
function load(source, options) {
  let effects;
  const log = (mark, value) => (effects.push([mark, value]), value);
  const Screen = evaluate(compile(source, options, WITH_JSX), { React, log });
  return (data) => {
    effects = [];
    const html = renderToString(React.createElement(Screen, { data: reporting(data, log) }));
    return { html, effects };
  };
}

/** What people read: the text, and the attributes that are text. */
const readable = (html) =>
  html.replace(/<[^>]*>/g, (tag) => ` ${/ (?:title|aria-label)="([^"]*)"/.exec(tag)?.[1] ?? ""} `);

// React warns of NaN in an attribute and of keys that are missing, once for each process.
beforeEach(() => jest.spyOn(console, "error").mockImplementation(() => {}));

test("on intact data a screen has the same output and effects, in the same order, and no fault", () => {
  const property = fc.property(
    screens,
    fc.array(intactData, { minLength: 3, maxLength: 3 }),
    (source, samples) => {
      reset();
      const [plain, view] = [null, { all: "view" }].map((options) => load(source, options));
      for (const data of samples) expect(view(data)).toEqual(plain(data));
      expect(faults()).toEqual([]);
    },
  );
  fc.assert(property, parameters(100));
});

test("on damaged data a screen stays up, and shows no NaN, undefined or Invalid Date", () => {
  const broken = { crashes: 0, garbage: 0 };
  const property = fc.property(
    screens,
    intactData,
    fc.array(damages, { minLength: 1, maxLength: 12, size: "max" }),
    (source, data, allDamage) => {
      const [plain, view] = [null, { all: "view" }].map((options) => load(source, options));
      for (const damage of allDamage) {
        expect(readable(view(damaged(data, damage)).html)).not.toMatch(GARBAGE);
        try {
          if (GARBAGE.test(readable(plain(damaged(data, damage)).html))) broken.garbage++;
        } catch {
          broken.crashes++;
        }
      }
    },
  );
  fc.assert(property, parameters(100, 1));
  // The damage has to matter to plain code.
  expect(Math.min(broken.crashes, broken.garbage)).toBeGreaterThan(20);
});
