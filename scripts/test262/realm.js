// A fresh global object for one run of a test, with a runtime of its own, so that its errors are the test's too.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const esbuild = require("esbuild");

const HELPERS = "to-robust/helpers";
const TIME_LIMIT = 10_000;
const MOST_TURNS = 50;

const RUNTIME_ENTRY = `
  import { configure } from "to-robust";
  import * as helpers from "${HELPERS}";
  configure({ observe: true, warn: false });
  globalThis.require = () => helpers;
`;
const runtime = new vm.Script(
  esbuild.buildSync({ stdin: { contents: RUNTIME_ENTRY, resolveDir: __dirname }, bundle: true, write: false })
    .outputFiles[0].text,
);
const harnessScripts = new Map();

class Realm {
  #modules = new Map();
  #printed;
  #compileModule;

  constructor(compileModule) {
    this.#compileModule = compileModule;
    this.context = vm.createContext();
    this.global = vm.runInContext("this", this.context);
    this.global.print = (text) => (this.#printed ??= text);
    this.global.$262 = {
      global: this.global,
      createRealm: () => new Realm(compileModule).global.$262,
      evalScript: (code) => vm.runInContext(code, this.context),
    };
    runtime.runInContext(this.context);
  }

  /** It never ends, so it is there for the test's callbacks too. */
  beginRender() {
    this.global.require().beginRender(true);
  }

  runHarness(file) {
    if (!harnessScripts.has(file)) harnessScripts.set(file, new vm.Script(fs.readFileSync(file, "utf8")));
    harnessScripts.get(file).runInContext(this.context);
  }

  runScript(code, file) {
    const importModuleDynamically = (specifier) => this.#import(specifier, file);
    new vm.Script(code, { importModuleDynamically }).runInContext(this.context, { timeout: TIME_LIMIT });
  }

  async runModule(code, file) {
    let isSettled = false;
    const evaluation = this.#evaluate(this.#define(code, file)).finally(() => (isSettled = true));
    await Promise.race([evaluation, waitUntil(() => isSettled)]);
  }

  /** Waits for an async test to call `$DONE`. */
  async done() {
    await waitUntil(() => this.#printed !== undefined);
    if (this.#printed !== "Test262:AsyncTestComplete") throw new Error(this.#printed);
  }

  #define(code, file) {
    const module = new vm.SourceTextModule(code, {
      context: this.context,
      identifier: file,
      importModuleDynamically: (specifier) => this.#import(specifier, file),
    });
    this.#modules.set(file, module);
    return module;
  }

  #load(specifier, importer) {
    const file = specifier === HELPERS ? HELPERS : path.resolve(path.dirname(importer), specifier);
    if (this.#modules.has(file)) return this.#modules.get(file);
    if (file !== HELPERS) return this.#define(this.#compileModule(file), file);
    return this.#define(`export const { ${Object.keys(this.global.require())} } = require();`, file);
  }

  async #import(specifier, importer) {
    return this.#evaluate(this.#load(specifier, importer));
  }

  async #evaluate(module) {
    if (module.status === "unlinked") {
      module.linking = module.link((specifier, { identifier }) => this.#load(specifier, identifier));
    }
    await module.linking;
    if (module.status !== "evaluating") await module.evaluate({ timeout: TIME_LIMIT });
    return module;
  }
}

async function waitUntil(isDone) {
  for (let turn = 0; !isDone(); turn++) {
    if (turn === MOST_TURNS) throw new Error("the test never finished");
    await new Promise(setImmediate);
  }
}

module.exports = { Realm };
