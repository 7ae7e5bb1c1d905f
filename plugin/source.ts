// Reading a user's source as the plugin does, for whoever must agree with it about where a site is and what it means.

// What may be repaired. `Provisions` knows what the author has provided for, and `Uses` which calls have an effect.
export { EXPECTS_ALL } from "./analysis/expectations/results.js";
export { Facts } from "./analysis/facts.js";
export { Provisions } from "./analysis/provisions.js";
export { MATH_LENGTHS } from "./analysis/standard-globals.js";
export { Uses } from "./analysis/uses.js";

// Which code is a render, and what its holes are.
export { ViewPlan } from "./view/plan/plan.js";
export type { FunctionSort } from "./view/plan/sorts.js";

// Where the sites are.
export { isOperation, keyOfPlace, placeOf } from "./places.js";
export { isStatementSite, skippableDeclarator } from "./rewrite/statements.js";
export { RUNE } from "./shapes/table.js";
export { hashSource } from "./source-hash.js";

// Questions about one node.
export {
  argumentCount,
  calledMember,
  forEachChild,
  isArithmetic,
  isCall,
  isFunction,
  isMember,
  isNamed,
  isPattern,
  isWrapper,
  leftChainOf,
  literalKey,
  nameOfKey,
  operandsOf,
  unwrap,
} from "./syntax.js";
export type { BinaryOperator, Call, Member, Pattern, Types } from "./syntax.js";
