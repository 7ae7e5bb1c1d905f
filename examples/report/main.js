// Prints one report twice: from its code as written, and from that code compiled with the plugin.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { configure, faults, watch } = require("to-robust");
const { regions } = require("./orders.json");

const SOURCE = require.resolve("./report");
const OUTPUT = path.join(__dirname, "dist/report.js");

function compile() {
  const { code } = babel.transformFileSync(SOURCE, {
    cwd: path.join(__dirname, "../.."),
    configFile: false,
    sourceType: "script",
    plugins: [require.resolve("to-robust/babel")],
  });
  fs.mkdirSync(path.dirname(OUTPUT), { recursive: true });
  fs.writeFileSync(OUTPUT, code);
  return OUTPUT;
}

/** `watch` says whether a value was repaired. The `catch` only lets the plain report go on. */
function show(compute) {
  try {
    const { value, faults } = watch(compute);
    return faults.length > 0 ? `${value}*` : `${value}`;
  } catch (error) {
    return error.name;
  }
}

const printRow = (...cells) => console.log(`  ${cells.map((cell) => cell.padEnd(11)).join("")}`.trimEnd());

function printReport({ columns, returnedItems }) {
  printRow("", ...Object.keys(columns));
  for (const region of regions) {
    printRow(region.name, ...Object.values(columns).map((column) => show(() => column(region))));
  }
  const returned = show(() => returnedItems(regions));
  printRow("Returned", returned);
}

configure({ warn: false });

console.log("South has no orders. East lacks a manager and one shipping cost. West sent no list of orders.");

console.log("\nPlain JavaScript");
printReport(require(SOURCE));

console.log('\nWith "use robust wide", and a * where watch() saw a repair');
printReport(require(compile()));

console.log("\nFaults");
for (const { file, line, column, kind, outcome, property, method, boundTo } of faults()) {
  const detail = boundTo ? `${method} became ${boundTo}` : property && `nothing to take .${property} from`;
  console.log(`  ${file}:${line}:${column} ${kind}, ${outcome}${detail ? `: ${detail}` : ""}`);
}
