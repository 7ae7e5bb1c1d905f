import type * as t from "@babel/types";
import { assignsNothing } from "../analysis/effects.js";
import type { Member } from "../syntax.js";
import { orStandIn } from "./missing-values.js";
import { locate } from "./rewriter.js";
import type { Rewriter } from "./rewriter.js";
import { holding, inTemporary, repeated, reused } from "./temporaries.js";
import type { Reused } from "./temporaries.js";

export interface ReusedMember {
  /** Evaluates the object and the key, once each. */
  readonly member: t.MemberExpression;
  readonly object: Reused;
  /** Of a computed member. */
  readonly key: Reused | undefined;
}

export interface Reuse {
  /** Where an object that needs a temporary is to be evaluated. */
  readonly steps?: t.Expression[];
  /** The site at which to test for a missing object. */
  readonly test?: number;
}

/** Rebuilds a member on its rewritten object, so that the object and the key can be read again straight after. */
export function reuseMember(
  rewriter: Rewriter,
  { property, computed }: Member,
  objectValue: t.Expression,
  { steps, test }: Reuse = {},
): ReusedMember {
  const { t, facts } = rewriter;
  const repeatsObject =
    (objectValue as t.Node).type === "Super" ||
    (facts.isRepeatable(objectValue) && (!computed || assignsNothing(property)));
  const object = repeatsObject ? repeated(rewriter, objectValue) : inTemporary(rewriter, objectValue);
  const held = object.inTemporary ? 1 : 0;
  let key: Reused | undefined;
  if (computed) {
    const value = holding(rewriter, held, () => rewriter.visit(property));
    key = reused(rewriter, value, held);
  }
  const isStep = steps && object.inTemporary && steps.push(object.first);
  const holder = isStep ? { ...object, first: object.again() } : object;
  const tested = test === undefined ? holder.first : orStandIn(rewriter, holder, test, property);
  const member = t.memberExpression(tested, key?.first ?? property, computed);
  return { member: locate(member, property), object, key };
}
