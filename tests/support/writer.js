// The loop that `run` and `fix` make, in one process. A source defines `f`, and is run on lists of arguments.
const { parse } = require("@babel/parser");
const React = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const robust = require("to-robust");
const { readRecord } = require("../../writer/records.ts");
const { WRITER_SYNTAX, writeRepairs } = require("../../writer/write.ts");
const { compile, evaluate } = require("./compile");

const EVERYTHING = { all: "global", wide: true };

function outcomesOf(code, calls, scope) {
  return calls.map((makeArguments) => {
    const log = [];
    const see = (value) => (log.push(typeof value), value);
    const f = evaluate(`${code}\nreturn f;`, { see, ...scope });
    const args = makeArguments();
    try {
      return { result: f(...args), args, log };
    } catch (error) {
      return { error: error.name };
    }
  });
}

function treeOf(source, isTypeScript) {
  const plugins = isTypeScript ? ["jsx", "typescript"] : ["jsx"];
  return parse(source, { ...WRITER_SYNTAX, plugins, sourceType: "unambiguous" }).program;
}

function write(source, records, options = {}) {
  return writeRepairs(
    source,
    treeOf(source, options.isTypeScript),
    JSON.parse(JSON.stringify(records)),
    options,
  );
}

/** What a log of the faults so far asks for. */
const loggedRequests = () =>
  JSON.parse(JSON.stringify(robust.faults())).map((fault) => readRecord(fault).request);

/** `calls` are lists of arguments. Each is copied for each run. */
function fixRound(
  source,
  calls,
  { scope, isTypeScript = false, plugin = EVERYTHING, fromFaults = false } = {},
) {
  const makers = calls.map((args) => () => copyOf(args));
  const presets = isTypeScript ? ["@babel/preset-typescript"] : [];
  const build = (text, options) =>
    compile(text, options, { presets, filename: isTypeScript ? "a.ts" : "a.js" });
  const run = (text) => {
    robust.reset();
    const outcomes = outcomesOf(build(text, plugin), makers, scope);
    return { outcomes, records: fromFaults ? loggedRequests() : robust.repairs() };
  };
  const { outcomes, records } = run(source);
  const { text, unwritten } = write(source, records, { isTypeScript });
  return {
    text,
    records,
    reasons: unwritten.map(({ reason }) => reason),
    soft: outcomes,
    plain: () => outcomesOf(build(text, null), makers, scope),
    recordsOfNextRun: () => run(text).records,
  };
}

function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** The fixed text, having checked that it is complete, does the same with no plugin, and faults no more. */
function fixed(source, calls, options) {
  const round = fixRound(source, calls, options);
  expect([round.reasons, round.soft.filter(({ error }) => error)]).toEqual([[], []]);
  expect(round.plain()).toEqual(round.soft);
  expect(round.recordsOfNextRun()).toEqual([]);
  return round.text;
}

const inFunction = (body) => `function f(a, b, c) {\n  ${body}\n}\n`;

/** Of a function of `a`, `b` and `c`. Helpers are left off. */
const fixedBody = (body, calls, options) =>
  /\{\n {2}([^]*?)\n\}\n/.exec(fixed(inFunction(body), calls, options))[1];

/** What the `Card` of a source shows for each of these values of its prop `d`. */
function screensOf(source, options, inputs) {
  const code = compile(source, options, { presets: [["@babel/preset-react", { runtime: "classic" }]] });
  const Card = evaluate(`${code}\nreturn Card;`, { React, money: (n) => n.toFixed(2) });
  return inputs.map((d) => renderToStaticMarkup(React.createElement(Card, { d })));
}

function viewRound(source, inputs) {
  robust.reset();
  const screens = screensOf(source, { all: "view" }, inputs);
  const { text, unwritten } = write(source, loggedRequests());
  return { source, screens, text, reasons: unwritten.map(({ reason }) => reason) };
}

module.exports = {
  screensOf,
  viewRound,
  fixed,
  fixedBody,
  fixRound,
  inFunction,
  loggedRequests,
  treeOf,
  write,
};
