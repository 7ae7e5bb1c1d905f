// Each body runs plain and in every mode, and must give the same value, error and ordered log of effects.
const { configure, protect } = require("to-robust");
const { compile, evaluate, MODES } = require("../../support/compile");

const BODIES = {
  "a compound assignment evaluates its object and key once, before the right side": `
    const o = { k: 6 };
    (log("object"), o)[(log("key"), "k")] /= (log("right"), 2);
    return o;`,
  "a compound assignment reads its variable before the right side changes it": `
    let a = 10; a -= (a = 3); let b = 8; b /= (() => (b = 2))();
    return [a, b];`,
  "the left operand is read before the right one changes it": `
    return ((a) => [a - (a = 1), a * a++, a + (() => (a = 50))()])(5);`,
  "operands are converted once, left first": `
    const n = (value) => ({ valueOf: () => (log(value), value) });
    return [n(6) / n(3), n(7) % n(4), n(1) - n(2), n(2) ** n(3)];`,
  "division keeps BigInts, strings and the sign of zero": `
    const f = (a, b) => [a / b, a % b];
    return [f(7n, 2n), f("6", "4"), f(-0, 5), f(-4, 2), f(1, NaN), f(null, 1)];`,
  "a mixed division throws": `return ((a, b) => a / b)(1n, 0);`,
  "a dead zone is met before the right operand runs": `const f = () => early - log("right"); f(); let early = 1;`,
  "an update gives a number": `
    const o = { a: "1", b: 2n, c: null };
    return [o.a++, ++o.b, o.c--, o];`,
  "a getter and a proxy are hit once for each call": `
    const target = { get m() { log("getter"); return function () { return this === p; }; } };
    const p = new Proxy(target, { get: (t, k) => (log(k), t[k]) });
    return [p.m(), p["m"](), p?.m(), p.m?.()];`,
  "a callee's own properties are not read": `
    const m = new Proxy(function () { return 1; }, { get: (t, k) => (log(k), t[k]) });
    const own = Object.assign(() => 2, { call: null, apply: null });
    return [({ m }).m(), ({ own }).own()];`,
  "the method is read before the arguments run": `
    let o = { m: () => "first" };
    return o.m((o.m = () => "second"), (o = null));`,
  "a key that reassigns the receiver does not change this": `
    let o = { name: 1, m() { return this.name; } };
    return o[((o = { name: 2 }), "m")]();`,
  "a primitive receiver stays primitive": `
    function strict() { "use strict"; return typeof this; }
    String.prototype.kindForTest = strict;
    try { return "a".kindForTest(); } finally { delete String.prototype.kindForTest; }`,
  "parentheses keep a receiver and a comma drops it": `
    const o = { m() { "use strict"; return this === o; } };
    return [(o.m)(), (o?.m)(), (0, o.m)()];`,
  "an optional chain is cut short whole": `
    const none = null, some = { a: () => ({ b() { return this.c; }, c: 1 }) };
    return [none?.a(log(1)).b.c(log(2)), some?.a().b(), (some?.a().b)(), delete some?.a().c, some.x?.().y.z()];`,
  "parentheses end an optional chain": `const none = null; return (none?.a()).b;`,
  "a property that is no function throws after the arguments": `({ m: 1 }).m(log("argument"));`,
  "a missing receiver throws before the arguments": `let o; o.m(log("argument"));`,
  "functions and classes keep their names": `
    const names = [], o = { m: (f) => f.name };
    let a = 1; a += function () {}.name; const b = () => a / 2;
    function c(d = () => o.m(b), e = class {}) { return [d.name, e.name]; }
    class K { f = () => o.m(b); static g = function () {}; }
    return [a, b.name, c(), new K().f.name, K.g.name, (function () {}).toString.call(b).length > 0, names];`,
  "length, arguments and new.target are kept": `
    function f(a, b = a / 2, c) { return [f.length, arguments.length, new.target === f, b % 5]; }
    function mapped(a) { arguments[0] = undefined; a = 4; return arguments[0] / a; }
    return [f(4), new f(8, 3), mapped(1)];`,
  "declarations are hoisted as before": `
    function f(p) { const seen = [typeof g, typeof p, h()]; var g = 1 / h(); function g() {} function p() {}
      function h() { return 1; } function h() { return 2; } return [seen, g]; }
    return f(1);`,
  "a field initialiser may be re-entered": `
    let depth = 0;
    const next = () => (depth++ < 2 ? new K().value : 1), o = { n: () => 10 + depth };
    class K { value = o.n() - next() * o.n(); }
    return new K().value;`,
  "a default cannot see the body's variables": `
    const o = { m: () => 4 };
    function f(a = o.m() / o.m()) { var o2 = 1; return a + o2; }
    return f();`,
  "super, private members and accessors work": `
    class A { m() { return 6; } get n() { return this.v; } set n(v) { this.v = v; } }
    class B extends A { #p = 8; #q() { return 2; }
      constructor() { const early = [1].map((x) => x / 2); super(); this.v = early[0]; }
      m() { super.n /= 2; this.#p %= 3; this.#p++; return [super.m() / this.#q(), this.v, this.#p]; } }
    return new B().m();`,
  "generators are interleaved": `
    function* g(o) { try { return o.a - (yield o.m(yield 1)); } finally { log("closed"); } }
    const a = g({ a: 10, m: (x) => x }), b = g({ a: 20, m: (x) => -x });
    return [a.next(), b.next(), a.next(2), b.next(3), a.next(4), b.return(5)];`,
  "with and eval see the same variables": `
    const scope = { a: 6, m() { return this === scope; } };
    let b = 1, c = 9;
    with (scope) { a /= 2; b = m(); }
    return [scope.a, b, c - eval("c = 1"), eval("typeof scope")];`,
  "labels, loops and finally keep their course": `
    const seen = [];
    outer: for (let i = 0; i < 3; i++) for (const j of [1, 2]) {
      try { if (j / 2 === 1) continue outer; seen.push(i - j); } finally { seen.push("f"); } }
    return (() => { try { return seen.join(); } finally { log("last"); } })();`,
  "async functions take the same ticks": `
    const o = { m: (x) => x };
    const tick = async () => { for (let i = 0; i < 8; i++) await log("tick " + i); };
    const value = async () => o.m(1), promise = async () => o.m(Promise.resolve(2));
    const thenable = async () => o.m({ then: (resolve) => resolve(3) });
    const failing = async () => o.m(Promise.reject(4));
    async function* items() { yield o.m(5); return o.m(6); }
    return Promise.all([tick(), ...[value, promise, thenable, failing].map((f) => f().then(log, log)),
      items().next().then(({ value }) => log(value))]);`,
  "the caller gets the very error": `
    const error = new RangeError("mine"), o = { m() { throw error; } };
    function f() { return o.m(); }
    try { f(); } catch (caught) { return caught === error; }`,
  "names like ours are left alone": `
    const _t0 = 1, _call = 2, _sites = 3, _account = 4, o = { m: (x) => x };
    return o.m(_t0).toFixed() / o.m(_call) + _sites + _account;`,
};

async function outcomeOf(code) {
  const effects = [];
  const log = (effect) => void effects.push(effect);
  try {
    return { value: await protect(() => evaluate(code, { log })), effects };
  } catch (error) {
    return { error: error.name, effects };
  }
}

describe.each(Object.entries(BODIES))("%s", (_, body) => {
  const source = `return (function () { ${body} })();`;
  test.each(MODES)("%s", async (all) => {
    // An exception is a fault under `rerun`.
    configure({ observe: all === "rerun" });
    const plain = await outcomeOf(source);
    expect(plain.error).not.toBe("SyntaxError");
    expect(await outcomeOf(compile(source, { all }))).toEqual(plain);
  });
});
