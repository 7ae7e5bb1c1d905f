// Generates programs in which every step can be seen: through getters, proxies, valueOf and calls that log.
const fc = require("fast-check");
const { joined } = require("./text");

const PRELUDE = `
  const loud = (value) => ({ valueOf() { log("valueOf " + value); return value; } });
  const o = {
    n: 3, text: "4", none: null, stride: 3,
    get self() { log("get self"); return this; },
    get v() { log("get v"); return this.n; },
    set v(value) { log("set v " + String(value)); },
    m(...args) { log("m " + args.length + " " + (this === o)); return args[0] ?? 2; },
    next() { log("next"); return this; },
    fail() { log("fail"); throw new RangeError("failed"); },
  };
  const p = new Proxy(o, {
    get(target, key, receiver) { log("trap get " + String(key)); return Reflect.get(target, key, receiver); },
    set(target, key, value) { log("trap set " + String(key)); return Reflect.set(target, key, value); },
  });
  const counting = {
    [Symbol.iterator]() {
      log("iterate");
      let left = 3;
      return {
        next() { log("step"); return { done: left-- <= 0, get value() { log("value"); return left ? p : o.none; } }; },
        return() { log("close"); return {}; },
      };
    },
  };
  o.list = counting;
  let shared = 5;
  const bump = () => { log("bump"); return ++shared; };
`;

const OPERATORS = ["+", "-", "*", "/", "%", "**"];

/** `pause` is the keyword that may suspend the enclosing function, if any. */
function expressions(pause) {
  const operator = fc.constantFrom(...OPERATORS);
  return fc.letrec((tie) => {
    const e = tie("expression");
    const args = fc
      .array(fc.oneof(e, joined("...[", e, "]")), { maxLength: 2 })
      .map((list) => list.join(", "));
    const key = (name) => fc.oneof(fc.constant(`.${name}`), joined("[(", e, `, "${name}")]`));
    return {
      receiver: fc.oneof(
        fc.constantFrom("o", "p", "o.self", "o.next()", "p?.self.next()", "o.none?.self", "o.next?.()"),
        joined("(", e, ", o)"),
      ),
      source: fc.oneof(tie("receiver"), fc.constantFrom("counting", "p.list", "o.none")),
      target: fc.oneof(
        fc.constantFrom("a", "b", "shared"),
        joined(
          fc.constantFrom("o", "p", "o.self", "o.next()"),
          fc.oneof(key("n"), key("v"), key("text"), key("unset")),
        ),
      ),
      expression: fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        fc.constantFrom(
          "1",
          "2",
          "0",
          "2.5",
          '"3"',
          "2n",
          "a",
          "b",
          "shared",
          "bump()",
          "loud(2)",
          "o.v",
          "p.n",
        ),
        { weight: 4, arbitrary: joined("(", e, " ", operator, " ", e, ")") },
        { weight: 2, arbitrary: joined("(", tie("target"), " ", operator, "= ", e, ")") },
        joined("(", tie("target"), " = ", e, ")"),
        joined("(", tie("target"), fc.constantFrom("++", "--"), ")"),
        joined("(", fc.constantFrom("++", "--"), tie("target"), ")"),
        {
          weight: 3,
          arbitrary: joined(tie("receiver"), fc.oneof(key("m"), fc.constant("?.m")), "(", args, ")"),
        },
        joined("(", tie("receiver"), ".m)(", args, ")"),
        joined(tie("receiver"), fc.constantFrom(".m?.(", ".absent?.("), args, ")"),
        joined(
          tie("receiver"),
          fc.oneof(key("v"), key("none"), fc.constantFrom(".none.v", ".text.length", ".none.trim()")),
        ),
        joined("Math.", fc.constantFrom("sqrt", "max", "log"), "(", args, ")"),
        joined(fc.constantFrom("Number.isNaN(", "isFinite(", "(~"), e, ")"),
        joined(fc.constantFrom('("v" in ', "Object.keys(", "Array.of(..."), tie("source"), ").length"),
        joined("(", e, fc.constantFrom(" && ", " || ", " ?? ", ", "), e, ")"),
        joined(
          "(",
          e,
          " ? ",
          e,
          " : ",
          fc.oneof(e, fc.constantFrom("o.fail()", "o.absent()", "o.absent")),
          ")",
        ),
        pause ? joined(`(${pause} `, e, ")") : joined("(() => ", e, ")()"),
      ),
    };
  }).expression;
}

function patterns(e, target = fc.constant("x")) {
  const orDefault = (part) =>
    fc.oneof(part, joined(part, " = ", fc.oneof(e, fc.constantFrom("{}", "1", "p", "counting"))));
  const list = (part, rest) =>
    joined(
      fc.array(part, { minLength: 1, maxLength: 3 }).map((all) => all.join(", ")),
      fc.oneof({ weight: 3, arbitrary: fc.constant("") }, joined(", ...", rest)),
    );
  return fc.letrec((tie) => ({
    object: joined("{", list(tie("property"), target), "}"),
    array: joined(
      "[",
      list(fc.oneof(fc.constant(""), orDefault(target), orDefault(tie("nested"))), target),
      "]",
    ),
    nested: fc.oneof({ maxDepth: 2 }, joined("{ v: ", target, "}"), tie("object")),
    property: fc.oneof(
      { maxDepth: 2 },
      joined(fc.constantFrom("v", "n", "absent"), ": ", orDefault(target)),
      joined(
        fc.oneof(fc.constantFrom("self", "none", "absent"), joined("[(", e, ', "self")]')),
        ": ",
        orDefault(tie("nested")),
      ),
      joined("list: ", orDefault(tie("array"))),
    ),
  }));
}

/** Gives each `x` of a pattern a name of its own, and lists them. */
function named(pattern) {
  const names = [];
  return [pattern.replace(/\bx\b/g, () => `x${names.push(`x${names.length + 1}`)}`), names];
}

function destructurings(e) {
  const taking = ({ object, array }) =>
    fc.oneof(
      fc.tuple(object, fc.constantFrom("o", "p", "p.self", "o.none")),
      fc.tuple(array, fc.constantFrom("counting", "[p, o]")),
    );
  const declaring = (expression, write) =>
    taking(patterns(expression)).map(([pattern, source]) => {
      const [own, names] = named(pattern);
      return write(own, source, `log([${names}].map((each) => typeof each).join());`);
    });
  return fc.oneof(
    declaring(e, (pattern, source, show) => `{ const ${pattern} = ${source}; ${show} }`),
    declaring(e, (pattern, source, show) => `for (let ${pattern} of [${source}, ${source}]) ${show}`),
    declaring(plain, (pattern, source, show) => `((${pattern}, last = bump()) => { ${show} })(${source});`),
    declaring(
      plain,
      (pattern, source, show) => `(function* (${pattern}) { ${show} })(${source}).next(log("made"));`,
    ),
    taking(patterns(e, fc.constantFrom("a", "o.v", "p.self.n"))).map(
      ([pattern, source]) => `log(typeof (${pattern} = ${source}));`,
    ),
  );
}

function bodies(e) {
  const statement = fc.oneof(
    joined("log(String(", e, "));"),
    { weight: 2, arbitrary: destructurings(e) },
    joined("if (", e, ") a = ", e, "; else { let b = 1; log(String(", e, ")); }"),
    joined("for (let i = 0; i < 2; i++) b = ", e, ";"),
    joined("for (let i = 0; i < 3; i += o.self.stride - 1) { if (", e, ") continue; b = ", e, "; }"),
    joined("{ let left = 2; do if (", e, ") break; while ((left /= p.stride) > 0.5); }"),
    joined("for (let at = { next: p }; at.v === undefined; at = at.next) a = ", e, ";"),
    joined("for (const item of counting) if (", e, ") break; else log(typeof item.n);"),
    joined("try { ", e, "; } catch (error) { log(error.name, error); } finally { ", e, "; }"),
  );
  return joined(
    fc.array(statement, { maxLength: 3 }).map((list) => list.join("\n")),
    "\nreturn ",
    e,
    ";",
  );
}

const plain = expressions();
const body = bodies(plain);

const programs = fc
  .oneof(
    joined("function f(a, b) {", body, "} return f(6, 3);"),
    joined("const f = (a, b = 2, c = ", plain, ") => { log(String(c));", body, "}; return f(6);"),
    joined(
      "let a = 7, b = 2; class K { field = ",
      plain,
      "; static { log(String(",
      plain,
      ")); } constructor(a) { log(String(",
      plain,
      ")); } get value() {",
      body,
      "} } return new K(4).value;",
    ),
    joined(
      "function* f(a, b) {",
      bodies(expressions("yield")),
      `} const runs = [f(6, 3), f(2, 8)];
      for (let turn = 1, left = 2; left > 0; turn++) {
        const { value, done } = runs[turn % 2].next(turn);
        log(String(value));
        left = done ? left - 1 : 2;
      }`,
    ),
    joined(
      "async function f(a, b) {",
      bodies(expressions("await")),
      `} const settled = (run) => run.then((value) => log(String(value)), (error) => log(error.name, error));
      return Promise.all([settled(f(6, 3)), settled(f(2, 8))]);`,
    ),
  )
  .map((program) => PRELUDE + program);

module.exports = { programs };
