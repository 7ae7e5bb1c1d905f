const { configure, context, faults } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { fingerprint, misspelling } = require("../../../runtime/tooling/spelling.ts");
const { build } = require("../../support/compile");

/** The method that a call of `written` reaches on a receiver with these methods, if any. */
function bound(written, names, prepare = (receiver) => receiver) {
  const receiver = prepare(Object.fromEntries(names.map((name) => [name, () => name])));
  try {
    return build(`(o) => { "use robust local"; return o.${written}(); }`)(receiver);
  } catch (error) {
    expect(error.fault).toMatchObject({ kind: "missing-method", outcome: "unrepaired", method: written });
    return undefined;
  }
}

describe("on an ordinary receiver", () => {
  test.each([
    ["toUppercase", "toUpperCase"],
    ["starts_with", "startsWith"],
    ["fitler", "filter"],
    ["conect", "connect"],
    ["subscrbe", "subscribe"],
    ["sendMesssage", "sendMessage"],
    ["seperate", "separate"],
    ["removeEventListner", "removeEventListener"],
    ["florr", "floor"],
  ])("%s binds to %s", (written, meant) => {
    expect(bound(written, ["other", meant])).toBe(meant);
  });

  test.each([
    ["get", "set"],
    ["lock", "unlock"],
    ["encode", "decode"],
    ["min", "max"],
    ["readFile", "readFileSync"],
    ["getInt8", "getInt16"],
    ["getUint8", "getInt8"],
    ["slice", "splice"],
    ["getItem", "getItems"],
    ["getX", "getY"],
    ["stat", "lstat"],
    ["sin", "sinh"],
    ["insert", "invert"],
    ["reset", "_reset"],
    ["construtor", "constructor"],
  ])("%s does not bind to %s", (written, other) => {
    expect(bound(written, [other])).toBeUndefined();
  });

  test("a tie does not bind", () => {
    expect(bound("touppercase", ["toUpperCase", "to_upper_case"])).toBeUndefined();
  });

  test.each(["local", "global"])(
    "in %s mode, an earlier binding does not reach the global object",
    (mode) => {
      const call = build(`(o) => { "use robust ${mode}"; return o.parseint("1"); }`);
      expect(call(Number)).toBe(1);
      expect(() => call(globalThis)).toThrow(TypeError);
    },
  );

  test("a search on one class does not answer for another", () => {
    const call = build(`(o) => { "use robust local"; return o.get_id(); }`);
    expect(call(build("(class { static getId() { return 1; } })"))).toBe(1);
    expect(() => call(build("(class { static getId() {} static getID() {} })"))).toThrow(TypeError);
  });

  test("the search runs no getter and walks no elements", () => {
    const ownKeys = jest.fn(Reflect.ownKeys);
    const getter = jest.fn();
    const list = new Proxy(Object.defineProperty([1, 0], "extra", { get: getter }), { ownKeys });
    expect(build(`(o) => { "use robust local"; return o.indexof(0); }`)(list)).toBe(1);
    expect([ownKeys.mock.calls, getter.mock.calls]).toEqual([[], []]);
  });

  test.each(["local", "global"])("in %s mode, one site binds for each receiver as it now is", (mode) => {
    const call = build(`(o) => { "use robust ${mode}"; return o.rendr(); }`);
    class View {
      render() {
        return "render";
      }
    }
    expect([call(new View()), call({ rendr: () => "exact" }), call({ Rendr: () => "other" })]).toEqual([
      "render",
      "exact",
      "other",
    ]);
    delete View.prototype.render;
    expect(() => call(new View())).toThrow("View.rendr is not a function");
  });
});

describe("with the compiler's word lists", () => {
  test.each([
    ["varn", "warn"],
    ["recude", "reduce"],
    ["getCalue", "getValue"],
    ["get_calue", "getValue"],
    ["oisEmpty", "isEmpty"],
    ["setTekst", "setText"],
    ["getParmter", "getParameter"],
    ["mormalize", "normalize"],
    ["createSVGMumber", "createSVGNumber"],
    ["zorbaVlone", "zorbaClone"],
  ])("%s binds to %s", (written, meant) => {
    expect(bound(written, ["other", meant])).toBe(meant);
  });

  test.each([
    ["an English word", "setter", "getter"],
    ["an English word", "sendFax", "sendTax"],
    ["a built-in's word", "fround", "ground"],
    ["an abbreviation", "toRgb", "toRib"],
    ["a product", "startVite", "startSite"],
    ["a product", "startNuxt", "startNext"],
    ["a product", "payLyft", "payLoft"],
    ["a product", "loginWithGitlab", "loginWithGithub"],
    ["a product", "toToml", "toYaml"],
    ["an unlisted name", "askZorba", "askZorda"],
    ["an unlisted name", "askBlinx", "askFlinx"],
    ["a prefixed word", "unpaste", "unchaste"],
    ["a compound", "backpath", "backpack"],
    ["a variant", "hdelete", "delete"],
    ["a variant", "paintv", "paint"],
    ["a variant", "chartdb", "chart"],
    ["wrong in two words", "vloneCalue", "cloneValue"],
    ["another in its other word", "getCalue", "setValue"],
    ["private", "_varn", "warn"],
  ])("being %s, %s does not bind to %s", (_, written, other) => {
    expect(bound(written, [other])).toBeUndefined();
  });

  test("two corrections are a tie", () => {
    expect([["warn"], ["vain"], ["warn", "vain"]].map((names) => bound("varn", names))).toEqual([
      "warn",
      "vain",
      undefined,
    ]);
  });

  test.each(["readUInt8", "readUint8"])("of two aliases, a misspelling of %s binds to that one", (meant) => {
    expect(bound(meant.replace("read", "raed"), ["readUInt8", "readUint8"])).toBe(meant);
  });

  test("an evident slip comes before a correction", () => {
    expect([bound("varn", ["warn", "van"]), bound("varn", ["warn", "Varn"])]).toEqual(["van", "Varn"]);
  });

  test("a far name does not bind for having a correction's fingerprint", () => {
    const far = Array.from({ length: 50_000 }, (_, n) => `erase${n}`).find(
      (name) => fingerprint(name) === fingerprint("warn"),
    );
    expect(far).toBeDefined();
    expect(bound("varn", [far])).toBeUndefined();
  });

  test("a computed key is not corrected", () => {
    expect(() => build(`(o, key) => { "use robust local"; o[key](); }`)(console, "varn")).toThrow(TypeError);
  });

  test("a site without the mark does not borrow the search of one with it", () => {
    const logger = { warn: () => "warned" };
    expect(build(`(o) => { "use robust local"; return o.varn(); }`)(logger)).toBe("warned");
    expect(() => lambda(["o"], "o.varn()", { mode: "local" })(logger)).toThrow("varn is not a function");
  });

  // Compiled code holds these numbers.
  test("a mark keeps its meaning", () => {
    expect(["warn", "getparameter"].map(fingerprint)).toEqual([2259, 3698]);
    expect(misspelling("varn", "warn", 155298475592951)).toBeLessThan(Infinity);
  });
});

describe("on a context", () => {
  test("the nearest method wins, and a tie goes to the first", () => {
    expect(["mux", "z", "sul"].map((name) => bound(name, ["add", "sub", "mul"], context))).toEqual([
      "mul",
      "add",
      "sub",
    ]);
  });

  test("nothing binds past maxDistance, or to Object.prototype", () => {
    expect(bound("abcd", ["ab"], (ops) => context(ops, { maxDistance: 1 }))).toBeUndefined();
    expect(bound("toStrin", [], context)).toBeUndefined();
  });

  test("a binding saved for a context never reaches an ordinary receiver", () => {
    const call = build(`(o) => { "use robust"; return o.save(); }`);
    expect(call(context({ delete: () => "deleted" }))).toBe("deleted");
    expect(() => call({ delete: () => "deleted" })).toThrow(TypeError);
  });
});

test("an unrepaired call throws after its arguments are evaluated", () => {
  configure({ strategies: [] });
  const argument = jest.fn();
  expect(() => build(`(f) => { "use robust local"; [].fitler(f()); }`)(argument)).toThrow(
    "Array.fitler is not a function",
  );
  expect(argument).toHaveBeenCalledTimes(1);
  expect(faults()).toMatchObject([{ outcome: "unrepaired", method: "fitler" }]);
});
