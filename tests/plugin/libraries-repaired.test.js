// Libraries that use NaN, Infinity and the sign of zero on purpose, compiled whole and run with repairs on.
const fs = require("node:fs");
const path = require("node:path");
const { faults } = require("to-robust");
const { compile, evaluate } = require("../support/compile");

const NUMBERS = [0, -0, 1, -2.5, 1e21, Infinity, -Infinity, NaN];
const PAIRS = NUMBERS.flatMap((a) => NUMBERS.map((b) => [a, b]));
const NESTED = [1, [2, [3, [4, [5]]]]];

const DATES = ["2018", "2018-03", "2018/3/4", "2018-03-04 05:06", "2020-02-29T23:59:59.9", 0];
const UNITS = ["year", "month", "week", "day", "hour"];
const SAMPLES = [[], [1], [0, 0, 0], [-5, 0, 2, 10], [1, undefined, 3, NaN, null]];
const SUMMARIES = [
  "mean",
  "median",
  "variance",
  "deviation",
  "sum",
  "fsum",
  "cumsum",
  "extent",
  "mode",
  "rank",
];
const SPANS = [
  [0, 10, 3],
  [0, 0, 5],
  [10, 0, 2],
  [5, 5, 0],
];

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
  "dayjs/dayjs.min.js": (dayjs) =>
    DATES.map((text) => dayjs(text)).map((day) => [
      day.format("YYYY-MM-DD HH:mm:ss.SSS ddd h a"),
      UNITS.map((unit) => [day.add(2, unit), day.startOf(unit), day.endOf(unit)].map(Number)),
      UNITS.map((unit) => [
        day.diff("2017-01-31", unit, true),
        day.diff(day, unit),
        day.isSame("2018", unit),
      ]),
      [day.daysInMonth(), day.unix(), day.isValid(), day.set("month", 1).date()],
    ]),
  "d3-array/dist/d3-array.js": (d3) => [
    SAMPLES.map((values) => SUMMARIES.map((name) => d3[name](values))),
    SAMPLES.map((values) =>
      [0, 0.3, 1, NaN].map((p) => [d3.quantile(values, p), d3.quantileIndex(values, p)]),
    ),
    SAMPLES.map((values) => [d3.bin()(values), d3.bin().thresholds(d3.thresholdScott)(values)]),
    SPANS.map((span) => [d3.ticks(...span), d3.nice(...span), d3.range(...span)]),
    [NaN, undefined, 1.5].map((k) => d3.quickselect([3, 1, 2], k)),
    [
      d3.bisect([1, 2, 3], 2),
      d3.blur([0, 3, 0], 1),
      d3.cross([1, 2], [3]),
      d3.pairs([1]),
      d3.zip([1], [2, 3]),
    ],
  ],
};

/** The others hand NaN from `Math` to their callers, which wide code cannot know. */
const WIDE_TOO = /^(dayjs|d3-array)\//;

function load(code) {
  const module = { exports: {} };
  evaluate(code, { module, exports: module.exports });
  return module.exports;
}

describe.each(Object.entries(USES))("%s", (file, use) => {
  const source = fs.readFileSync(path.join(__dirname, "../../node_modules", file), "utf8");
  const settings = [{ all: "local" }, { all: "global", wide: WIDE_TOO.test(file) }];
  test.each(settings)("gives the same results with %j, and meets no fault", (options) => {
    const code = compile(source, options);
    expect(code).toContain("to-robust/helpers");
    expect(use(load(code))).toEqual(use(load(source)));
    expect(faults()).toEqual([]);
  });
});
