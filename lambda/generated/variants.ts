// The body with the source text of atoms compiled in.
import type { Account, Choice } from "../../runtime/tooling/host.js";
import type { LambdaHost } from "../host.js";
import type { Tier } from "../tier.js";
import { GeneratedCode } from "./code.js";
import { compile } from "./compile.js";
import type { Splice } from "./compile.js";

/** By that text. */
export type Variants = Map<string, Tier>;

/** Of the saved fixes, and of those that a call is trying. */
export function splicesOf({ saved }: LambdaHost, { attempts }: Account): Splice[] {
  const choices = new Set<Choice | undefined>([...saved, ...attempts.map(({ current }) => current)]);
  return [...choices].flatMap((choice) =>
    (choice?.atoms ?? []).flatMap(({ type, site, action }) =>
      type !== "remove" && action?.type === "source"
        ? [{ type, line: site.line, column: site.column, source: action.value }]
        : [],
    ),
  );
}

export function variantOf(host: LambdaHost, original: Tier, splices: Splice[], variants: Variants): Tier {
  const key = JSON.stringify(splices);
  let variant = variants.get(key);
  if (!variant)
    variants.set(key, (variant = new GeneratedCode(host, compile(host.definition, { splices }), original)));
  return variant;
}
