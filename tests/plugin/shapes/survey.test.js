const { parse } = require("@babel/parser");
const types = require("@babel/types");
const { Facts } = require("../../../plugin/analysis/facts.ts");
const { ShapeSurvey } = require("../../../plugin/shapes/survey.ts");
const { SHAPES } = require("../../../plugin/shapes/table.ts");

/** The text of the longest part of a chain, from its start, whose steps all stay. */
function keptStart(chain) {
  const source = `import * as ns from "ns"; import styled from "@emotion/styled"; import m from "a.macro"; ${chain}`;
  const { program } = parse(source, { sourceType: "module" });
  const { expression } = program.body.at(-1);
  const survey = new ShapeSurvey(SHAPES);
  survey.add(expression, { facts: new Facts(types, program), isGuarded: false, contexts: new Set() });
  let kept;
  for (
    let step = expression;
    step.object ?? step.callee ?? step.tag;
    step = step.object ?? step.callee ?? step.tag
  )
    kept = survey.keeps(step) ? (kept ?? step) : undefined;
  return kept ? source.slice(kept.start, kept.end) : "";
}

test.each([
  ["process.env.X.length", "process.env.X"],
  ["process.env['X']", "process.env['X']"],
  ["import.meta.env.X.length", "import.meta.env.X"],
  ["import.meta.url.length", "import.meta.url"],
  ["module.exports.x.y", "module.exports.x"],
  ["exports.x.y", "exports.x"],
  ["require('a').b.c", "require('a').b"],
  ["ns.a.b", "ns.a"],
  ["Symbol.iterator.description", "Symbol.iterator"],
  ["Array.prototype.slice.call(a)", "Array.prototype.slice"],
  ["JSON.parse(a).b", "JSON.parse(a)"],
  ["props.intl.formatMessage(a).length", "props.intl.formatMessage(a)"],
  ["styled.div`a`", "styled.div`a`"],
  ["styled(A).attrs(b)`c`", "styled(A).attrs(b)`c`"],
  ["m.a.b", "m.a.b"],
  ["o.process.env.X", ""],
  ["o.tag`a`", ""],
  ["let process; process.env.X", ""],
])("of %s, this stays: %s", (chain, expected) => expect(keptStart(chain)).toBe(expected));
