import type * as t from "@babel/types";
import type { Types } from "../syntax.js";
import type { Facts } from "./facts.js";
import { Provisions } from "./provisions.js";

/** `Provisions`, for the callers that still ask a map. */
export function findExpectations(types: Types, facts: Facts, root: t.Node): ReadonlyMap<t.Node, number> {
  const provisions = new Provisions(types, facts, root);
  return { get: (node) => provisions.expectedOf(node) } as ReadonlyMap<t.Node, number>;
}
