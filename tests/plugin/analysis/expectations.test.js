const { faults, protect } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { compile, evaluate, MODES } = require("../../support/compile");

const TYPESCRIPT = { filename: "case.ts", presets: ["@babel/preset-typescript"] };

/** The result of a body in which `one` is 1, `zero` is 0 and `none` is undefined. */
function run(body, all, babelOptions) {
  const source = `return function (one, zero, none) { ${body} };`;
  const f = evaluate(all ? compile(source, { all }, babelOptions) : source);
  return protect(() => f(1, 0));
}

test.each([
  "return isFinite(one / zero);",
  "return Number.isFinite(zero / zero);",
  "return globalThis.Number['isNaN'](one % zero);",
  "const { isFinite: ok } = Number; return ok(one / zero);",
  "const ok = Number.isFinite; return ok(one / zero);",
  "const r = none * 2; return isNaN(r) ? 'n/a' : r;",
  "const r = zero / zero; return r !== r;",
  "return Object.is(zero / zero, NaN);",
  "const r = Math.abs(Math.round(-(one / zero) * 100)); return r === Infinity;",
  "const { round } = Math; return isFinite(round(one / zero));",
  "return one / zero < Number.POSITIVE_INFINITY;",
  "switch (one / zero) { case Infinity: return 'endless'; }",
  "const q = one / zero, r = q + 1; let s; s = r; return [isFinite(s), q];",
  "let r = one; r /= zero; r += 1; r++; return isFinite(r);",
  "let r = 5; if (one) r = one / zero; return isFinite(r);",
  "const r = one ? one / zero : 1; return isFinite(r ?? 2);",
  "let r; return isFinite((r = one / zero)) || r;",
  "let r = 0, n = 0; while (isFinite(r) && n < 3) { n++; r = one / zero; } return n;",
  "let n = 0; for (let r = 0; isFinite(r) && n < 3; r = one / zero) n++; return n;",
  "const r = one / zero; return [1].map(() => isFinite(r));",
  "const g = (r = one / zero) => isFinite(r); return g();",
  "return [1 / zero > 0, 1 / -zero < 0, 0 > 1 / -zero, 1 / zero === 1 / -zero];",
  "return [-1 / zero < 0, -1 / -zero > 0];",
  "const r = one / zero || 0; return isFinite(r);",
  "let r, s = 0; r ??= one / zero; s ||= one / zero; return [isFinite(r), isFinite(s)];",
  "let r = 1; for (;;) { r = one / zero; if (one) break; return r; } return isFinite(r);",
  "let sum = 0; [1].forEach((x) => { sum += x / zero; return sum; }); return isFinite(sum);",
  "const sign = 1 / -zero; return sign < 0;",
  "var INFINITY = 1 / 0, negInf = -1 / 0, NAN = 0 / 0; return [INFINITY, negInf, NAN];",
  "const o = { MAX_INFINITY: -(1 / 0) }; o.nan = 0 / 0; return o;",
  "const INF = 1 / 0; return one / zero == INF;",
  "return [one < 1 / 0, one > -1 / 0, one / zero === 1 / 0];",
  "return [none - 1 || 5, (none + 1) * 2 || zero / zero || 7];",
  "let r = none - 1; r ||= 5; return r;",
  "const month = Math.floor(none - 1); return month || 5;",
  "return [parseInt(none + 1) || 5, Number(none + 1) || 5, parseInt(one / zero + 1) || 5];",
  "return [(one / zero + 1) % 2 || 5, Math.cos(one / zero) || 5];",
  "const r = none + 1; if (r) return 'some'; return 'none';",
  "return [none + 1 ? 'some' : 'none', !(none + 1), Boolean(none + 1), (none + 1 && 'some') || 'none'];",
  "let said = 'none'; none + 1 && (said = 'some'); return said;",
  "const k = none * 2; return !(k >= 0) ? 'none' : k;",
  "const k = none * 2; return !(one && (k >= 0 || k < 0)) ? 'none' : k;",
  "const k = none * 2, isValid = 0 <= k; return !isValid;",
  "return [(none + 1) | 0, ~~(one / zero + 1), (one / zero + 1) >>> 0, 1 << (none + 1), Math.imul(none + 1, 2)];",
  "let bits = 0; bits ^= none + 1; return bits;",
  "return [Math.min(60, one / zero), Math.max(-one / zero, -5), Math.min(1, Math.max(0, (one / zero) * 2))];",
  "const slope = one / zero; return [Math.atan(slope), Math.atan2(slope, 1), Math.tanh(slope), Math.sign(slope)];",
  "const r = one / zero; return r > 60 ? 60 : r;",
  "const r = one / zero; return r <= one ? r : one;",
  "let r = (one / zero) * 100; if (r > 100) r = 100; return r;",
  "const r = one / zero, o = { cap: 9 }; if (o.cap < r) { return o.cap; } return r;",
  "const { min } = Math; return min(60, one / zero);",
  "return Math.exp((-one * 2) / zero);",
  "return [Number.isInteger(one / zero), Number.isSafeInteger(none * 2)];",
])("is left as written, and not recorded: %s", (body) => {
  for (const mode of MODES) expect(run(body, mode)).toEqual(run(body));
  expect(faults()).toEqual([]);
});

test.each([
  ["const r = one / zero; return isNaN(r) ? 'n/a' : r;", 0],
  ["const r = zero / zero; return r === Infinity ? 'endless' : r;", 0],
  ["const r = none + 1; return r === Infinity ? 'endless' : r;", 1],
  ["const r = zero / zero; return r === NaN ? 'never' : r;", 0],
  ["return isFinite(zero) ? one / zero : -1;", 0],
  ["const r = one / zero; return r > 60 ? 'long' : r;", 0],
  ["let r; return (r = one / zero, r) + ((r = 2, r) | 0);", 2],
  ["const r = one / zero; return r < 0 ? 0 : r;", 0],
  ["const r = zero / zero; return r > 60 ? 60 : r;", 0],
  ["let most = -1; const r = one / zero; if (r > most) most = r; return most;", 0],
  ["const isFinite = (x) => x; return isFinite(one / zero);", 0],
  ["const Number = { isFinite: (x) => x }; return Number.isFinite(one / zero);", 0],
  ["const Infinity = 0; return one / zero === Infinity;", true],
  ["const r = one / zero; { const r = 1; isFinite(r); } return r;", 0],
  ["let r = one; isFinite(r); r = one / zero; return r;", 0],
  ["let r = one / zero; const shown = r; r = 2; return isFinite(r) && shown;", 0],
  ["let r = 1; if (one) { r = one / zero; return r; } return isFinite(r);", 0],
  ["let last; for (const n of [1, 2]) { let r = n; isFinite(r); r = one / zero; last = r; } return last;", 0],
  ["let r = 1; const set = () => (r = one / zero); isFinite(r); return set();", 0],
  ["let r = 1; isFinite(r); [1].forEach(() => (r = one / zero)); return r;", 0],
  ["const r = one / zero; isFinite(String(r).length); return r;", 0],
  ["const r = one / zero; isNaN(r + 'px'); isFinite(r + 'px'); return r;", 0],
  ["return [1 / zero === 0, 1 / zero !== 0, 1 / 0 === 0];", [true, false, true]],
  ["const r = 1 / zero; return r === 0;", true],
  ["const r = 1 / zero; return r > 5 ? 'big' : r;", 0],
  ["return [one / zero > 5, 2 / zero > 5];", [false, false]],
  ["const info = 1 / 0, nanos = 0 / 0, INFINITY = 2 / 0; return [info, nanos, INFINITY];", [0, 0, 0]],
  ["const r = BigInt(one) / BigInt(zero); Number.isFinite(r); return r;", 0n],
  ["return one / zero || -1;", -1],
  ["return zero || none + 1;", 1],
  ["return none + 1 && 'some';", "some"],
  ["return (none + 1) ?? 5;", 1],
  ["return one ? none + 1 : 5;", 1],
  ["const k = none * 2; return k >= 0;", true],
  ["return !(one / zero > 5);", true],
  ["return [Math.min(60, zero / zero), Math.atan(none + 0), Math.max(one / zero)];", [0, 0, 0]],
  ["return [Math.abs(one / zero), Math.exp(one / zero), 6 / (one / zero + 2)];", [0, 1, 3]],
  ["const Math = { min: (a, b) => b }; return Math.min(60, one / zero);", 0],
])("is repaired all the same: %s", (body, result) => {
  for (const mode of MODES) expect(run(body, mode)).toEqual(result);
  expect(faults()).not.toEqual([]);
});

test.each([
  "return Math.max(-100, 20 * Math.log10(zero));",
  "return Math.max(0, Math.max(...[]));",
  "return [1 / (1 + Math.exp(1000 * one)), 1 / (10 ** (400 * one) + 1)];",
  "const k = Math.floor(none); return !(k >= 0) ? 'none' : k;",
  "return [Math.sqrt(-one) || 5, (Math.log(zero) + 1) | 0];",
  "const o = {}, n = ++o.n; return Number.isNaN(n) ? 'none' : n;",
])("in wide code, is left as written: %s", (body) => {
  const wide = `"use robust wide"; ${body}`;
  expect(run(wide, "global")).toEqual(run(body));
  expect(faults()).toEqual([]);
});

test("a variable may be tested and assigned thousands of times", () => {
  const steps = "if (r) r = r * none + 1;".repeat(1500);
  expect(run(`let r = one; ${steps} return r;`, "local")).toBe(NaN);
});

test("TypeScript's wrappers hide nothing", () => {
  const body = "const r = (one! / zero) as number; return (Number.isFinite as any)(r satisfies number);";
  expect(run(body, "global", TYPESCRIPT)).toBe(false);
});

test("a lambda has no author, and expects nothing", () => {
  expect([lambda(["x"], "1 / x < 0")(-0), lambda(["x"], "isFinite(1 / x)")(0)]).toEqual([false, true]);
});
