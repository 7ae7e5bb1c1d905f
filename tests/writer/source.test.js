const robust = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { evaluate } = require("../support/compile");

const ops = { add: (a, b) => a + b, neg: (a) => -a, "odd-name": () => 7, div: (a, b) => a / b };
const strategies = [...robust.defaultStrategies, robust.skipStatement()];

test.each([
  ["ops.ad( x , 1 ) // sum", "ops.add( x , 1 ) // sum"],
  ["ops\n  .ng(x, 2)", "ops\n  .neg(x)"],
  ["ops['ad'](x)", "ops['add'](x, 0)"],
  ["ops?.oddname()", 'ops?.["odd-name"]()'],
])("%j becomes %j", (body, source) => {
  const f = lambda(["x"], body, { contexts: { ops } });
  f(1);
  expect(f.source).toBe(source);
});

test.each([
  "return see(6) / see(x);",
  "return see(7n) % BigInt(x);",
  "return see(6) /* a */ / /* b */ (x) / x;",
  "return [see(o.none) + see(x), o.none * 2, 2 ** o.none];",
  "let a = 6\nsee(1)\na /= x\nsee(o).n %= x\nreturn [a, o]",
  "see(o)[see('k')] += 1; see(o).m++; return [--o[see(0), 'j'], o];",
  "return ops.neg(see(1), see(2), see(3));",
  "return ops.add(...(x ? [1, 2, 3] : [1]));",
  "return ops[see(x ? 'neg' : 'ad')](1, 2).toFixed?.();",
  "try { return [6 / x, 6n / BigInt(x)]; } catch { return 'caught'; }",
  "return ops.div(5n, BigInt(x));",
  "const a = JSON.parse(x || '{'); return [a];",
  "if (x === 0) o.none.deep = 1; else o.n = 2; return o;",
])("the source of %j does the same with no runtime, each operand once", (body) => {
  const outcomes = (make) =>
    [0, 2].map((x) => {
      const seen = [];
      return [make(x, { n: 5 }, (value) => (seen.push(value), value)), seen];
    });
  const f = lambda(["x", "o", "see"], body, { contexts: { ops }, strategies });
  const expected = outcomes(f);
  expect(f.source).not.toBe(body);
  expect(outcomes(evaluate(`return (x, o, see) => { ${f.source} }`, { ops }))).toEqual(expected);
});

test.each([NaN, -0, -5n, null, '"); alert("</script>\u2028', { ["__proto__"]: [1] }])(
  "%p is written as a literal",
  (value) => {
    const f = lambda(["x"], "1 / x", { strategies: [robust.zeroDivision({ value })] });
    f(0);
    expect(evaluate(`return ${f.source}`, { x: 0 })).toEqual(value);
  },
);
