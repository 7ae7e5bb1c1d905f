// Reading a user's source as the plugin does, for whoever must agree with it about where a site is and what it means.
export { EXPECTS_ALL, findExpectations } from "./analysis/expectations.js";
export { Facts } from "./analysis/facts.js";
export { MATH_LENGTHS } from "./analysis/standard-globals.js";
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
