// A site that faults on every call, against throwing and catching a TypeError there.
const { compileToFile, printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");

const CALLS = 2000;
const SITES = {
  "zero divisor": "input.total / input.count",
  "undefined operand": "input.total + input.missing",
  "misspelt method": "input.items.indexof(2)",
  "misspelt, on a context": "input.ops.ad(1, 2)",
  "too few arguments": "input.ops.add(1)",
};
const THROWING = "try { return input.items.indexof(2); } catch { return 0; }";

/** A search for a name is remembered by prototype, so only a receiver with a new one shows what the search costs. */
const UNSEEN = "Object.create(Object.create(Array.prototype))";
const FIRST_SEARCH = [
  `try { return ${UNSEEN}.indexof(2); } catch { return 0; }`,
  `return ${UNSEEN}.indexof(2);`,
];

function prepare(file, calls = CALLS) {
  const robust = require("to-robust");
  robust.configure({ warn: false });
  const ops = robust.context({ add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b });
  const input = { total: 5, count: 0, items: [1, 2, 3], ops };
  const site = require(file);
  return () => {
    for (let call = 0; call < calls; call++) site(input);
  };
}

async function report() {
  const fileOf = (body, mode) => compileToFile("fault", `module.exports = (input) => { ${body} };`, mode);
  printRow("Times faster than a TypeError", ["local", "global"]);
  const ratios = [];
  for (const [name, site] of Object.entries(SITES)) {
    const files = [
      fileOf(THROWING, "plain"),
      fileOf(`return ${site};`, "local"),
      fileOf(`return ${site};`, "global"),
    ];
    const times = await ratiosToFirst(files.map((file) => [__filename, "prepare", file]));
    const row = times.map((time) => 1 / time);
    printRow(name, row);
    ratios.push(...row);
  }
  printTarget("least", Math.min(...ratios), { atLeast: 20 });

  const files = [fileOf(FIRST_SEARCH[0], "plain"), fileOf(FIRST_SEARCH[1], "local")];
  const [time] = await ratiosToFirst(files.map((file) => [__filename, "prepare", file, CALLS / 100]));
  printRow("misspelt, never searched for", [1 / time]);
}

module.exports = { prepare, report };
