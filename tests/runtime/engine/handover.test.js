const { configure, swap } = require("to-robust");
const helpers = require("to-robust/helpers");
const { build } = require("../../support/compile");

describe.each(["global", "rerun"])("in %s mode", (mode) => {
  test.each(["++o.n", "o.n++", "--o.n", "o.n--"])(
    "%s may pass on an undefined that is expected",
    (update) => {
      const f = build(`(o) => { "use robust ${mode}"; const n = ${update}; return Number.isNaN(n); }`);
      expect([f({}), f({ n: 1 })]).toEqual([true, false]);
    },
  );

  test.each([undefined, null])("a repair may yield %s", (result) => {
    const candidates = ({ site }) => [{ atoms: [swap(site, { result })], cost: 1 }];
    configure({ strategies: [{ name: "nothing", candidates }] });
    expect(build(`(n) => { "use robust ${mode}"; return [1 / n, 4 / "2"]; }`)(0)).toEqual([result, 2]);
  });
});

test.each([undefined, null])("a site with no fault may yield %s, and opens no account", (value) => {
  const table = { sites: [{ form: "++", mode: "global", expects: 1 }] };
  const account = helpers.beginOperation(table, value, 1, 0, undefined);
  expect([account, helpers.resume(account)]).toEqual([undefined, value]);
});
