import type * as t from "@babel/types";
import type { Member } from "../syntax.js";
import { assignsNothing } from "./arithmetic.js";
import { locate } from "./rewriter.js";
import type { Rewriter } from "./rewriter.js";
import { holding, inTemporary, repeated } from "./temporaries.js";
import type { Reused } from "./temporaries.js";

export interface ReusedMember {
  /** Evaluates the object and the key, once each. */
  readonly member: t.MemberExpression;
  readonly object: Reused;
  /** Of a computed member. */
  readonly key: Reused | undefined;
}

/**
 * Rebuilds a member on its rewritten object, so that the object and the key can be read again straight after.
 * Given `steps`, an object that needs a temporary is evaluated there.
 */
export function reuseMember(
  rewriter: Rewriter,
  { property, computed }: Member,
  objectValue: t.Expression,
  steps?: t.Expression[],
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
    key = facts.isRepeatable(value) ? repeated(rewriter, value) : inTemporary(rewriter, value, held);
  }
  const isStep = steps && object.inTemporary && steps.push(object.first);
  const member = t.memberExpression(isStep ? object.again() : object.first, key?.first ?? property, computed);
  return { member: locate(member, property), object, key };
}
