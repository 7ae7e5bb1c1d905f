// Compiles with the packed plugin, beside the real tools that read code by its shape.
const path = require("node:path");
const { install } = require("./install");

const folder = install("readers");

const load = (name) => require(require.resolve(name, { paths: [folder] }));

const SETTINGS = ["local", "ready", "global", "rerun"].flatMap((all) => [{ all }, { all, wide: true }]);

const robust = (options) => [load("to-robust/babel"), options];

function transform(source, plugins, options) {
  return load("@babel/core").transformSync(source, {
    cwd: folder,
    filename: path.join(folder, "case.js"),
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ["jsx"] },
    plugins,
    ...options,
  }).code;
}

/** Code that is sure to be rewritten, so that no test passes because the plugin did nothing. */
const SOFT = "export const ratio = (a, b) => a / b;";

function compile(source, settings, options) {
  const code = transform(`${source}\n${SOFT}`, [robust(settings)], options);
  expect(code).toContain("to-robust/helpers");
  return code;
}

module.exports = { compile, folder, load, robust, SETTINGS, SOFT, transform };
