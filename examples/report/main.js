// Runs one report twice: as written, and compiled with the plugin.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { configure, faults } = require("to-robust");
const data = require("./orders.json");

const SOURCE = require.resolve("./report");
const OUTPUT = path.join(__dirname, "dist/report.js");

const print = (line) => console.log(`  ${line}`);

console.log("Plain JavaScript");
try {
  require(SOURCE).printReport(data, print);
} catch (error) {
  print(String(error));
}

const { code } = babel.transformFileSync(SOURCE, {
  cwd: path.join(__dirname, "../.."),
  configFile: false,
  sourceType: "script",
  plugins: [require.resolve("to-robust/babel")],
});
fs.mkdirSync(path.dirname(OUTPUT), { recursive: true });
fs.writeFileSync(OUTPUT, code);

console.log('\nWith "use robust"');
configure({ warn: false });
require(OUTPUT).printReport(data, print);

console.log("\nFaults");
for (const { file, line, column, kind, outcome, method, boundTo } of faults()) {
  print(`${file}:${line}:${column} ${kind}, ${outcome}${boundTo ? `: ${method} became ${boundTo}` : ""}`);
}
