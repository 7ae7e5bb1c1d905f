// The first tier: closures straight from the parser's tree. Most generated programs are called a few dozen times,
// and generating code for one would take ten times as long as all those calls.
import type { LambdaHost } from "../host.js";
import { soleExpression } from "../parse.js";
import type { Body } from "../parse.js";
import type { Tier } from "../tier.js";
import { Builder } from "./expressions.js";
import { ClosureSites } from "./sites.js";
import { buildStatements } from "./statements.js";

/** Undefined if the body is one that only generated code can run. */
export function buildClosures(host: LambdaHost, parsed: Body): Tier | undefined {
  try {
    const tier = build(host, parsed);
    if (tier) return tier;
  } catch (error) {
    // Closures are as deep as a sum is long, and generated code is not.
    if ((error as Error).name !== "RangeError") throw error;
  }
  host.shortcutSites.length = 0;
  return undefined;
}

function build(host: LambdaHost, parsed: Body): Tier | undefined {
  const sites = new ClosureSites(host);
  const { table } = sites;
  const expression = soleExpression(parsed);
  if (!expression) {
    const run = parsed.type === "Program" ? buildStatements(host, sites, parsed) : undefined;
    return run && { table, loops: false, soleStatement: undefined, run };
  }
  const soleStatement = sites.beginStatement(
    parsed.type === "Program" ? parsed.body[0] : parsed,
    "statement",
  );
  const run = new Builder(host, sites, host.definition.parameters).build(expression);
  return run && { table, loops: false, soleStatement, run };
}
