// Makes coverage read as it would for unmarked code, whatever the rewrites have built. That takes constants which
// change nothing but the size, so it is done only where coverage may be measured.
import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import { hasPlugin } from "../other-plugins.js";
import type { Types } from "../syntax.js";
import { Original } from "./original.js";
import { recount } from "./recount.js";
import { findScaffolding } from "./scaffolding.js";
import { unmap } from "./unmap.js";

/** Vitest and nyc set these. They measure our printed code, and read it through its source map. */
const VARIABLES = ["VITEST", "NYC_CONFIG"];

/** The programs whose tree Istanbul's plugin will instrument, in our own pass. */
const instrumented = new WeakSet<t.Program>();

export function noteIstanbul({ ast, opts }: Babel.BabelFile): void {
  if (hasPlugin(opts, /istanbul|nycConfig/)) instrumented.add(ast.program);
}

/** Call this before the rewrites, and what it returns after them. */
export function preserveCoverage(types: Types, program: t.Program): (() => void) | undefined {
  const isTreeMeasured = instrumented.has(program);
  if (!isTreeMeasured && !VARIABLES.some((name) => process.env[name])) return undefined;
  const original = new Original(types, program);
  return () => {
    const scaffolding = findScaffolding(types, program, original);
    // Istanbul's plugin would take "nowhere" for a place.
    if (isTreeMeasured) return;
    recount(types, program, scaffolding);
    unmap(types, scaffolding);
  };
}
