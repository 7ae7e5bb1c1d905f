// Turns a lambda's text into code, with the plugin's rewrites.
import generate from "@babel/generator";
import type * as t from "@babel/types";
import { rewriteStandalone } from "../../plugin/standalone.js";
import type { BuildCall, Definition, Linkage } from "../../plugin/standalone.js";
import { parseBody, soleExpression } from "../parse.js";
import type { Body } from "../parse.js";
import { asyncArguments, MAY_PROMISE, notePromises } from "./promises.js";
import { spliced } from "./splices.js";
import type { Splice } from "./splices.js";
import { countSteps, MAY_LOOP } from "./steps.js";

export type Factory = (...values: unknown[]) => unknown;

/** It holds nothing of one lambda, so lambdas of the same definition can share it. */
export interface Compiled {
  readonly linkage: Linkage;
  readonly loops: boolean;
  /** Of a body that loops: whether it has functions, which may go on spending a call's steps after it. */
  readonly hasFunctions: boolean;
  /** A function of the helpers, the site helpers, the table, the calls, and the values of the given names. */
  readonly factory: Factory;
}

export interface CompileOptions {
  /** The body's tree, which is then spent. */
  readonly parsed?: Body;
  readonly splices?: readonly Splice[];
  readonly buildCall?: BuildCall;
  readonly makeFunction?: (parameters: string, code: string) => unknown;
}

const OUTPUT = { compact: true, comments: false };

export function generateCode(definition: Definition, options: CompileOptions): Compiled {
  const { body, mode } = definition;
  const { parsed = parseBody(body), splices = [], buildCall, makeFunction = Function } = options;
  const loops = MAY_LOOP.test(body) || splices.some(({ source }) => MAY_LOOP.test(source));
  const callbacks = loops && MAY_PROMISE.test(body) && asyncArguments(parsed);
  const { node, linkage, inputs, account, prologue, newName } = rewriteStandalone(definition, parsed, {
    fail,
    // Most bodies are one expression, which compiles sooner without the code that enters a statement.
    isEntered: mode === "global" && soleExpression(parsed) !== undefined && splices.length === 0,
    splice: splices.length > 0 ? (site, statement) => spliced(splices, site, statement) : undefined,
    isNameTaken: (name) => splices.some(({ source }) => source.includes(name)),
    buildCall,
  });
  const budget = newName("budget");
  if (callbacks) notePromises(node.body, callbacks, budget);
  const hasFunctions = loops && countSteps(node.body, budget);

  // The parentheses make the engine compile the body now, and not scan it first and compile it later.
  const code = `${prologue}return(function(${account},${budget}){return(${generate(node, OUTPUT).code})})`;
  return { linkage, loops, hasFunctions, factory: makeFunction(inputs.join(), code) as Factory };
}

function fail({ loc }: t.Node, message: string): never {
  throw new SyntaxError(`lambda: ${message} (${loc?.start.line}:${loc?.start.column})`);
}
