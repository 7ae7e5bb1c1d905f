// A Global lambda whose repairs are saved, against its repaired source as a plain function.
const { faultyPrograms, OPS } = require("./lambdas");
const { printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");

const CALLS = 20_000;

const BODIES = {
  "three misspelt calls": "return ops.ad(ops.mu(x, y), ops.dv(x, y, 1)) / y",
  "a zero divisor each time": "return x / (y - y) + x / y",
  statements: "const a = ops.ad(x); const b = ops.mu(a, y); return a + b / y;",
  "a loop": "let sum = 0; for (let i = 1; i < 6; i++) sum = ops.ad(sum, x / i, 1); return sum;",
};

function warm(body, isPlain) {
  const robust = require("to-robust/lambda").lambda(["x", "y"], body, { contexts: { ops: OPS } });
  robust(0.25, 1.5);
  return isPlain ? new Function("ops", `return (x, y) => { ${robust.source} }`)(OPS) : robust;
}

/** A loop that only ever calls one function has it inlined. One that calls many, as a fitness function does, has not. */
function prepare(name, isPlain) {
  const bodies = name
    ? [BODIES[name]]
    : faultyPrograms()
        .slice(0, 20)
        .map(({ faulty }) => `return ${faulty}`);
  const functions = bodies.map((body) => warm(body, isPlain));
  const sumOf = (program) => {
    let sum = 0;
    for (let call = 0; call < CALLS; call++) sum += program(call * 0.5 + 0.25, (call & 7) + 1.5);
    return sum;
  };
  return () => functions.map(sumOf);
}

async function report() {
  printRow("Warm lambda against plain code", ["global"]);
  const rows = [];
  for (const name of [...Object.keys(BODIES), null]) {
    const tasks = [true, false].map((isPlain) => [__filename, "prepare", name, isPlain]);
    rows.push(await ratiosToFirst(tasks, { sets: 3, warmUp: 1000 }));
    printRow(name ?? "twenty programs in turn", rows.at(-1));
  }
  printTarget("worst", Math.max(...rows.flat()), { atMost: 10 });
}

module.exports = { prepare, report };
