// Runs one application as written and under each setting, beside the real tools that compile its JSX.
const path = require("node:path");
const { install } = require("./install");
const { ToolProject } = require("./installed");

const folder = install("jsx");

const load = (name) => require(require.resolve(name, { paths: [folder] }));

const MODES = ["local", "ready", "global", "rerun"];

/** The plugin's options, by name. */
const SETTINGS = Object.fromEntries([
  ...MODES.flatMap((all) => [
    [all, { all }],
    [`${all} wide`, { all, wide: true }],
  ]),
  ["view", { all: "view" }],
]);

const VARIANTS = { plain: undefined, ...SETTINGS };

/** Ours, as a list of plugins, which is empty if there are no `options`. */
const robust = (options) => (options ? [[load("to-robust/babel"), options]] : []);

function transform(source, plugins, options) {
  return load("@babel/core").transformSync(source, {
    cwd: folder,
    filename: path.join(folder, "app.jsx"),
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ["jsx"] },
    plugins,
    ...options,
  }).code;
}

const WITH_DOM = `
  import { Window } from "happy-dom";
  globalThis.window = new Window();
  for (const name of ["document", "navigator", "Node", "Element", "HTMLElement"]) globalThis[name] ??= window[name];`;

const runEach = (names) => `
  import { format } from "node:util";
  import { configure, faults, reset } from "to-robust";
  configure({ warn: false });
  const results = {};
  for (const name of ${JSON.stringify(names)}) {
    results[name] = {};
    for (const [scene, play] of Object.entries(await import("./" + name + "/app.js"))) {
      // Qwik adds exports of its own.
      if (scene.startsWith("_")) continue;
      reset();
      const logged = [];
      console.error = console.warn = (...parts) => logged.push(format(...parts));
      const shown = await (async () => play())().catch((error) => error.name + ": " + error.message);
      results[name][scene] = { shown, logged, faults: faults().map(({ kind }) => kind) };
    }
  }
  process.stdout.write(JSON.stringify(results), () => process.exit());`;

/**
 * `build(options)` gives the code of an application, or its files with app.js among them. Each of its exports is a scene,
 * which returns what it has shown. The result has `{ shown, logged, faults }` by variant, and then by scene.
 */
async function play(build, { variants = VARIANTS, hasDom = false, flags = [] } = {}) {
  const project = new ToolProject(
    {
      "package.json": { type: "module" },
      "dom.js": hasDom ? WITH_DOM : "",
      "main.js": `import "./dom.js";${runEach(Object.keys(variants))}`,
    },
    "jsx",
  );
  for (const [name, options] of Object.entries(variants)) {
    const built = await build(options);
    const files = Object.entries(typeof built === "string" ? { "app.js": built } : built);
    project.write(Object.fromEntries(files.map(([file, code]) => [`${name}/${file}`, code])));
  }
  return JSON.parse(project.node(...flags, "main.js"));
}

/** A scene that showed this, and met no fault. */
const faultless = (shown) => ({ shown, logged: [], faults: [] });

module.exports = { faultless, folder, load, play, robust, SETTINGS, transform };
