// How well names bind on receivers that are no context, with methods and misspellings that the rules were not made for.
// MISSPELLINGS may name another dictionary, with a line `wrong->right` for each, such as codespell's.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { configure } = require("to-robust");
const { compile, printRow, printTarget } = require("./support");

const MODULES =
  `assert async_hooks buffer child_process crypto dgram diagnostics_channel dns events fs fs/promises http
  http2 net os path perf_hooks querystring readline stream string_decoder timers tls tty url util util/types v8 vm
  worker_threads zlib`.split(/\s+/);

const FEWEST_METHODS = 5;
const MISSPELLINGS_PER_METHOD = 3;

const digest = (text) => createHash("sha256").update(text).digest();

/** Tune on the other half only, or these figures mean nothing. */
const isHeldOut = (misspelling) => digest(misspelling)[0] % 2 === 1;

function dictionaryEntries() {
  if (process.env.MISSPELLINGS) return fs.readFileSync(process.env.MISSPELLINGS, "utf8").split(/\r?\n/);
  const folder = path.dirname(require.resolve("@cspell/dict-en-common-misspellings"));
  return require(path.join(folder, "dict/dict-en.json")).dictionaryDefinitions[0].suggestWords;
}

/** Leaves out those that may stand for several words. */
function misspellingsByWord() {
  const byWord = new Map();
  for (const entry of dictionaryEntries()) {
    const [, wrong, right] = /^([a-z]+)->([a-z]+)$/.exec(entry) ?? [];
    if (wrong && isHeldOut(wrong)) byWord.set(right, [...(byWord.get(right) ?? []), wrong]);
  }
  if (byWord.size === 0) throw new Error("bench: the dictionary has no line of the form wrong->right");
  return byWord;
}

const ownFunctions = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(object))
    .map(([name, { value }]) => ({ name, value }))
    .filter(({ name, value }) => typeof value === "function" && name !== "constructor");

/** The names of the methods of each module, and of each class that it exports. */
function nodeApis() {
  const modules = MODULES.map((name) => require(`node:${name}`));
  const prototypes = modules.flatMap(ownFunctions).flatMap(({ value }) => value.prototype ?? []);
  return [...new Set([...modules, ...prototypes])]
    .map((holder) => ownFunctions(holder).flatMap(({ name }) => (/^[a-z]/.test(name) ? name : [])))
    .filter((methods) => methods.length >= FEWEST_METHODS);
}

/** A fixed sample of the ways to misspell one word of a name. */
function misspell(name, byWord) {
  const all = [...name.matchAll(/[A-Z]?[a-z]+/g)].flatMap(({ 0: word, index }) =>
    (byWord.get(word.toLowerCase()) ?? []).map((wrong) => {
      const cased = /^[A-Z]/.test(word) ? wrong[0].toUpperCase() + wrong.slice(1) : wrong;
      return name.slice(0, index) + cased + name.slice(index + word.length);
    }),
  );
  return all.sort((a, b) => digest(name + a).compare(digest(name + b))).slice(0, MISSPELLINGS_PER_METHOD);
}

/** For each trial, the method that its call of `written` reaches among `methods`, if any. */
function bindEach(trials) {
  const source = `[${trials.map(({ written }) => `(receiver) => receiver.${written}()`)}]`;
  const calls = new Function("require", compile(`var calls = ${source};`, "local") + "\nreturn calls;")(
    require,
  );
  return trials.map(({ methods }, index) => {
    const receiver = Object.create(null);
    for (const name of methods) receiver[name] = () => name;
    try {
      return calls[index](receiver);
    } catch (error) {
      if (error.fault) return undefined;
      throw error;
    }
  });
}

const percent = (list, test) => (100 * list.filter(test).length) / list.length;

function report() {
  configure({ warn: false });
  const byWord = misspellingsByWord();
  const all = nodeApis().flatMap((methods) => methods.map((meant) => ({ methods, meant })));
  const misspelt = all
    .flatMap((trial) => misspell(trial.meant, byWord).map((written) => ({ ...trial, written })))
    .filter(({ methods, written }) => !methods.includes(written));
  const absent = all.map(({ methods, meant }) => ({
    methods: methods.filter((name) => name.toLowerCase() !== meant.toLowerCase()),
    written: meant,
  }));

  printRow("Binding on Node's modules", ["misspelt", "absent"]);
  printRow("calls", [`${misspelt.length}`, `${absent.length}`]);
  const bound = bindEach(misspelt);
  const right = percent(bound, (name, index) => name === misspelt[index].meant);
  printTarget("misspelt, % bound to the method meant", right, { atLeast: 97 });
  printTarget("misspelt, % bound to another", percent(bound, Boolean) - right, { atMost: 0.2 });
  printTarget("absent, % bound", percent(bindEach(absent), Boolean), { atMost: 1.5 });
}

module.exports = { report };
