// Prints a report and its summary twice: from their code as written, and from that code compiled with the plugin.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { configure, faults, watch } = require("to-robust");
const { regions } = require("./orders.json");

function compiled(name) {
  const output = path.join(__dirname, "dist", name);
  const { code } = babel.transformFileSync(path.join(__dirname, name), {
    cwd: path.join(__dirname, "../.."),
    configFile: false,
    sourceType: "script",
    plugins: [require.resolve("to-robust/babel")],
  });
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.writeFileSync(output, code);
  return require(output);
}

/** Only lets the plain code's report go on. */
function orCrash(compute) {
  try {
    return compute();
  } catch (error) {
    return error.name;
  }
}

/** `watch` says whether a value was repaired. */
function show(compute) {
  const { value, faults } = watch(() => orCrash(compute));
  return faults.length > 0 ? `${value}*` : `${value}`;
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

function printSummary({ summary }) {
  for (const region of regions) printRow(orCrash(() => summary(region)));
}

configure({ warn: false });

console.log("South has no orders. East lacks a manager and one shipping cost. West sent no list of orders.");

console.log("\nPlain JavaScript");
printReport(require("./report.js"));

console.log('\nWith "use robust wide", and a * where watch() saw a repair');
printReport(compiled("report.js"));

console.log("\nA summary in plain JavaScript");
printSummary(require("./summary.js"));

console.log('\nWith "use robust view", which invents no figure');
printSummary(compiled("summary.js"));

console.log("\nFaults");
for (const { file, line, column, kind, outcome, property, method, boundTo } of faults()) {
  const detail = boundTo ? `${method} became ${boundTo}` : property && `nothing to take .${property} from`;
  console.log(`  ${file}:${line}:${column} ${kind}, ${outcome}${detail ? `: ${detail}` : ""}`);
}
