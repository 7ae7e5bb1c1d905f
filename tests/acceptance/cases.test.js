// Runs the programs in cases/*.md. One marked `body` must give the same results plain and under every directive.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { compile, evaluate, MODES } = require("../support/compile");

const CASE = /^## (?<title>.+)\n```(?<language>js|ts) ?(?<flag>.*)\n(?<code>[^]*?)^```/gm;

function variantsOf({ title, language, flag, code }) {
  const babel = {
    parserOpts: { allowAwaitOutsideFunction: true, allowReturnOutsideFunction: true },
    ...(language === "ts" && { filename: "case.ts", presets: ["@babel/preset-typescript"] }),
  };
  if (flag !== "body") return [[title, () => compile(code, flag ? { all: flag.split("=")[1] } : {}, babel)]];
  const under = (directive) => () => compile(`(function () { "${directive}"; ${code} })();`, {}, babel);
  return ["plain", ...MODES.map((mode) => `use robust ${mode}`)].map((text) => [
    `${title} (${text})`,
    under(text),
  ]);
}

function scopeWithFreshRuntime() {
  jest.resetModules();
  return {
    robust: require("to-robust"),
    lambda: (...args) => require("to-robust/lambda").lambda(...args),
    compile: (code, options, babel) => compile(code, options, { sourceType: "module", ...babel }),
    eq: (actual, expected) => expect(actual).toStrictEqual(expected),
    throws(block, expected) {
      let thrown;
      const keeping = () => {
        try {
          block();
        } catch (error) {
          throw (thrown = error);
        }
      };
      expect(() => assert.throws(keeping, expected)).not.toThrow();
      return thrown;
    },
  };
}

describe.each(fs.readdirSync(path.join(__dirname, "cases")))("%s", (name) => {
  const markdown = fs.readFileSync(path.join(__dirname, "cases", name), "utf8");
  test.each([...markdown.matchAll(CASE)].flatMap(({ groups }) => variantsOf(groups)))(
    "%s",
    async (_, build) => {
      expect.hasAssertions();
      jest.spyOn(console, "warn").mockImplementation(() => {});
      await evaluate(`return (async () => { ${build()} \n})()`, scopeWithFreshRuntime());
    },
  );
});
