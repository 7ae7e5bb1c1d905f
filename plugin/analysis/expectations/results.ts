// What the code that takes a value may have provided for. These are bits, and a site's table holds the first two.
import type * as t from "@babel/types";
import { EXPECTS_INFINITY, EXPECTS_NAN } from "../../../runtime/tooling/table.js";

export { EXPECTS_INFINITY, EXPECTS_NAN };
export const EXPECTS_ALL = EXPECTS_NAN | EXPECTS_INFINITY;

/** An infinity that stands for a very large number, as `Math.exp(1000)` does. */
export const EXPECTS_OVERFLOW = 4;

/** The `false` that a comparison gives for NaN, which is what the `!` of `!(k >= 0)` is for. */
export const EXPECTS_NO_ORDER = 8;

/** Says that `results` are provided for where the value of `node` goes. */
export type Expect = (node: t.Node, results: number) => void;
