// How deep a function can call itself before the stack overflows, each mode in a fresh process.
const { execFileSync } = require("node:child_process");
const { compileToFile, printRow } = require("./support");

const MODES = ["plain", "local", "global", "global+wide", "rerun"];

// `observe` keeps `rerun` from running the body again.
const SOURCE = `
  require("to-robust").configure({ observe: true, warn: false });
  let depth = 0;
  const tree = { weight: 1, size(node) { depth++; return node.weight + tree.size(node); } };
  try { tree.size(tree); } catch { process.stdout.write(String(depth)); }
`;

function depthIn(mode) {
  const file = compileToFile("recursion", SOURCE, mode);
  // A function that recurses deeply for the first time is not optimised yet.
  return execFileSync(process.execPath, ["--no-opt", file], { encoding: "utf8" });
}

function report() {
  printRow("Depth of recursion", MODES);
  printRow("a method with two sites", MODES.map(depthIn));
}

module.exports = { report };
