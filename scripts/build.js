// Builds dist/ for to-robust, and runtime/dist/ for to-robust-runtime.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const inProject = (file) => path.join(__dirname, "..", file);
const copy = (from, to) => fs.cpSync(inProject(from), inProject(to), { recursive: true });

for (const folder of ["dist", "runtime/dist"]) fs.rmSync(inProject(folder), { recursive: true, force: true });
for (const project of ["tsconfig.json", "runtime/tsconfig.json"]) {
  const tsc = [require.resolve("typescript/bin/tsc"), "--project", inProject(project)];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
}
// Bundlers read `sideEffects` from the package.json nearest to a module.
fs.writeFileSync(inProject("dist/esm/package.json"), '{ "type": "module", "sideEffects": false }\n');

copy("dist/cjs/runtime", "runtime/dist/cjs");
copy("dist/esm", "runtime/dist/esm");
copy("LICENSE", "runtime/LICENSE");
