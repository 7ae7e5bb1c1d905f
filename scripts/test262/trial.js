// Runs one test through Babel alone, and then in each mode.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const plugin = require("to-robust/babel");
const yaml = require("yaml");
const { Realm } = require("./realm");

/**
 * View code is plain outside a render, and at the top of a file. So it runs a second time as `render`: beneath a render
 * that makes text, where the most sites are soft, and as the body of a function if the test allows.
 */
const MODES = ["local", "ready", "global", "rerun", "view", "render"];
const wide = process.argv.includes("--wide");
const PLUGINS = Object.fromEntries(
  MODES.map((mode) => [mode, [[plugin, { all: mode === "render" ? "view" : mode, wide }]]]),
);

function compile({ file, sourceType, isInFunction }, mode) {
  const source = fs.readFileSync(file, "utf8");
  return babel.transformSync(isInFunction ? `(function () {${source}\n}).call(this);` : source, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    highlightCode: false,
    filename: file,
    sourceType,
    compact: false,
    plugins: PLUGINS[mode] ?? [],
  }).code;
}

function readTest(checkout, file) {
  const [, header] = /\/\*---([^]*?)---\*\//.exec(fs.readFileSync(file, "utf8"));
  const { flags = [], includes = [], negative } = yaml.parse(header.replace(/\r\n?/g, "\n"));
  const has = (flag) => flags.includes(flag);
  const harness = has("raw") ? [] : ["assert.js", "sta.js", "doneprintHandle.js", ...includes];
  const isSloppyOnly = has("noStrict") || has("raw") || has("module");
  return {
    file,
    negative,
    isAsync: has("async"),
    sourceType: has("module") ? "module" : "script",
    harness: harness.map((name) => path.join(checkout, "harness", name)),
    prologues: has("onlyStrict") ? ['"use strict";'] : isSloppyOnly ? [""] : ["", '"use strict";'],
  };
}

async function runOnce(test, code, mode) {
  const realm = new Realm((file) => compile({ file, sourceType: "module" }, mode));
  if (mode === "render") realm.beginRender();
  for (const file of test.harness) realm.runHarness(file);
  if (test.sourceType === "module") await realm.runModule(code, test.file);
  else realm.runScript(code, test.file);
  if (test.isAsync) await realm.done();
}

/** Why the test fails, if it does. */
async function failureOf(test, mode) {
  let code;
  for (const prologue of test.prologues) {
    try {
      code ??= compile(test, mode);
      await runOnce(test, prologue + code, mode);
      if (test.negative) return `no ${test.negative.type} was thrown`;
    } catch (error) {
      if (!test.negative || error?.constructor?.name !== test.negative.type) {
        return String(error?.message ?? error).split("\n")[0];
      }
    }
  }
  return undefined;
}

/** The test as the body of a function, if plain JavaScript passes it there too. */
async function inFunction(test) {
  const moved = { ...test, isInFunction: true };
  return test.sourceType === "script" && (await failureOf(moved, "plain")) === undefined ? moved : undefined;
}

module.exports = { failureOf, inFunction, MODES, readTest };
