// A site that faults on every call, against throwing and catching a TypeError there.
const {
  compileToFile,
  fastestRound,
  inFreshProcess,
  leastOfTurns,
  printRow,
  printTarget,
} = require("./support");

const CALLS = 2000;
const SITES = {
  "zero divisor": "input.total / input.count",
  "undefined operand": "input.total + input.missing",
  "misspelt method": "input.items.indexof(2)",
  "misspelt, on a context": "input.ops.ad(1, 2)",
  "too few arguments": "input.ops.add(1)",
};
const THROWING = "try { return input.items.indexof(2); } catch { return 0; }";

function time(file) {
  const robust = require("to-robust");
  robust.configure({ warn: false });
  const ops = robust.context({ add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b });
  const input = { total: 5, count: 0, items: [1, 2, 3], ops };
  const site = require(file);
  return fastestRound(() => {
    for (let call = 0; call < CALLS; call++) site(input);
  }, 400);
}

function report() {
  const fileOf = (body, mode) => compileToFile("fault", `module.exports = (input) => { ${body} };`, mode);
  printRow("Times faster than a TypeError", ["local", "global"]);
  const ratios = Object.entries(SITES).flatMap(([name, site]) => {
    const files = [
      fileOf(THROWING, "plain"),
      fileOf(`return ${site};`, "local"),
      fileOf(`return ${site};`, "global"),
    ];
    const [throwing, ...times] = leastOfTurns(files, (file) => inFreshProcess(__filename, "time", file), 2);
    const row = times.map((each) => throwing / each);
    printRow(name, row);
    return row;
  });
  printTarget("least", Math.min(...ratios), { atLeast: 20 });
}

module.exports = { report, time };
