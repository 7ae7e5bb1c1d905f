// Builds dist/ for to-robust, and runtime/dist/ for to-robust-runtime.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { writeEdgeEntries, writeNodeEntries } = require("./entries");

const inProject = (file) => path.join(__dirname, "..", file);
const copy = (from, to) => fs.cpSync(inProject(from), inProject(to), { recursive: true });

const STAMP = inProject("dist/inputs.sha256");
const OUTPUTS = ["dist", "runtime/dist"];

function hashOfInputs() {
  const sources = ["runtime", "plugin", "writer", "lambda", "cli", "bundlers"]
    .flatMap((folder) =>
      fs.readdirSync(inProject(folder), { recursive: true }).map((name) => path.join(folder, name)),
    )
    .filter((file) => /(?<!\.d)\.m?ts$/.test(file));
  const inputs = [
    ...sources.sort(),
    "tsconfig.json",
    "runtime/tsconfig.json",
    "package.json",
    "scripts/build.js",
    "scripts/entries.js",
  ];
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(fs.readFileSync(inProject(file)));
  return hash.digest("hex");
}

function build(hash) {
  for (const folder of OUTPUTS) fs.rmSync(inProject(folder), { recursive: true, force: true });
  for (const project of ["tsconfig.json", "runtime/tsconfig.json"]) {
    const tsc = [require.resolve("typescript/bin/tsc"), "--project", inProject(project)];
    execFileSync(process.execPath, tsc, { stdio: "inherit" });
  }
  // Bundlers read `sideEffects` from the package.json nearest to a module.
  fs.writeFileSync(inProject("dist/esm/package.json"), '{ "type": "module", "sideEffects": false }\n');
  fs.chmodSync(inProject("dist/cjs/cli/bin.js"), 0o755);
  writeNodeEntries(inProject("dist"));
  writeEdgeEntries(inProject("dist"), hash.slice(0, 16));
  copy("dist/node", "runtime/dist/node");
  copy("dist/cjs/runtime", "runtime/dist/cjs");
  copy("dist/esm", "runtime/dist/esm");
  copy("LICENSE", "runtime/LICENSE");
}

// Most scripts build first, and may be running side by side on the same dist/.
const hash = hashOfInputs();
const isBuilt = [STAMP, ...OUTPUTS.map(inProject)].every(fs.existsSync);
if (!isBuilt || fs.readFileSync(STAMP, "utf8") !== hash) {
  build(hash);
  fs.writeFileSync(STAMP, hash);
}
