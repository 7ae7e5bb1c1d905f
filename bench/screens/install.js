const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

const CHECKOUT = path.join(__dirname, "../..");

/** Installs the locked packages in `folder`. */
function install(folder) {
  fs.cpSync(path.join(__dirname, "packages"), folder, { recursive: true });
  const flags = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync("npm", ["ci", ...flags], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
}

const scriptsIn = (place) =>
  fs.statSync(place).isFile()
    ? [place].filter((file) => file.endsWith(".js"))
    : fs.readdirSync(place).flatMap((name) => scriptsIn(path.join(place, name)));

/** Copies an installation, and compiles the renderers' own code in the copy. Their dependencies stay plain. */
function compileCopy(installed, folder, renderers, options) {
  const modules = path.join(folder, "node_modules");
  fs.cpSync(installed, folder, { recursive: true });
  fs.symlinkSync(CHECKOUT, path.join(modules, "to-robust"), "junction");
  for (const file of renderers.flatMap(({ name, code }) => scriptsIn(path.join(modules, name, code)))) {
    const { code } = require("@babel/core").transformFileSync(file, {
      cwd: modules,
      configFile: false,
      babelrc: false,
      sourceType: "script",
      inputSourceMap: false,
      compact: false,
      plugins: [[require("to-robust/babel"), options]],
    });
    fs.writeFileSync(file, code);
  }
}

const loaderIn = (folder) => createRequire(path.join(folder, "package.json"));

module.exports = { compileCopy, install, loaderIn };
