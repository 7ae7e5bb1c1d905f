// Libraries that use NaN, Infinity and the sign of zero on purpose, compiled whole and run with repairs on.
const fs = require("node:fs");
const path = require("node:path");
const { faults } = require("to-robust");
const { compile, evaluate } = require("../support/compile");

const NUMBERS = [0, -0, 1, -2.5, 1e21, Infinity, -Infinity, NaN];
const PAIRS = NUMBERS.flatMap((a) => NUMBERS.map((b) => [a, b]));
const NESTED = [1, [2, [3, [4, [5]]]]];

const USES = {
  "lodash/lodash.js": (_) => [
    NUMBERS.map((n) => [
      _.get({ 0: "zero", "-0": "minus" }, n),
      _.toString(n),
      _.toFinite(n),
      _.toInteger(n),
    ]),
    NUMBERS.map((n) => [_.toPath(n), _.clamp(n, -5, 5), _.round(n, 1), _.isFinite(n), _.toNumber(`${n}`)]),
    PAIRS.map(([a, b]) => [_.isEqual(a, b), _.max([a, b]), _.inRange(a, b), _.uniq([a, b])]),
    [_.flattenDeep(NESTED), _.flatMapDeep([NESTED]), _.mean([]), _.mean([1, 2]), _.toNumber(Symbol())],
    [_.get({ a: [{ b: 1 }] }, "a[0].b"), _.set({}, "a[0].b", 2), _.chunk([1, 2, 3], 2), _.range(0, 4, 1.5)],
    [_.cloneDeep({ NESTED }), _.sortBy(NUMBERS), _.groupBy([1, 2, 3], (n) => n % 2), _.pad("a", 4, "-")],
    [
      _.template("<%= a %>")({ a: 1 }),
      _([1, 2, 3, 4])
        .filter((n) => n > 1)
        .take(2)
        .value(),
    ],
  ],
  "ramda/dist/ramda.js": (R) => [
    PAIRS.map(([a, b]) => [
      R.equals(a, b),
      R.identical(a, b),
      R.indexOf(a, [b]),
      R.uniq([a, b]),
      R.max(a, b),
    ]),
    NUMBERS.map((n) => [R.toString(n), R.includes(n, NUMBERS), R.without([n], NUMBERS), R.clone([n])]),
    [R.flatten(NESTED), R.splitEvery(2, [1, 2, 3]), R.median([3, 1, 2]), R.mathMod(5, 0), R.range(1, 4)],
  ],
  "big.js/big.js": (Big) => {
    const finite = NUMBERS.filter(Number.isFinite).map((n) => new Big(n));
    return [
      finite.map((n) => [n.s, n.valueOf(), n.toFixed(2), n.abs().sqrt().toString(), n.pow(2).toNumber()]),
      finite.flatMap((a) => finite.map((b) => [a.plus(b), a.times(b), a.cmp(b), b.eq(0) || a.div(b)].join())),
      new Big("1e400").sqrt().toString(),
    ];
  },
};

function load(code) {
  const module = { exports: {} };
  evaluate(code, { module, exports: module.exports });
  return module.exports;
}

describe.each(Object.entries(USES))("%s", (file, use) => {
  const source = fs.readFileSync(path.join(__dirname, "../../node_modules", file), "utf8");
  test.each(["local", "global"])("gives the same results in %s mode, and meets no fault", (all) => {
    const code = compile(source, { all });
    expect(code).toContain("to-robust/helpers");
    expect(use(load(code))).toEqual(use(load(source)));
    expect(faults()).toEqual([]);
  });
});
