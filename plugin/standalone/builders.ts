// Babel's builders validate every field, which takes an eighth of the time to compile a lambda. The plugin runs
// the same rewrites with validation, so the commonest nodes are built here without it.
import * as t from "@babel/types";
import type { Types } from "../syntax.js";

const unvalidated: Partial<Types> = {
  identifier: (name) => ({ type: "Identifier", name }),
  numericLiteral: (value) => ({ type: "NumericLiteral", value }),
  stringLiteral: (value) => ({ type: "StringLiteral", value }),
  callExpression: (callee, args) => ({ type: "CallExpression", callee, arguments: args }),
  memberExpression: (object, property, computed = false) => ({
    type: "MemberExpression",
    object,
    property,
    computed,
  }),
  assignmentExpression: (operator, left, right) => ({ type: "AssignmentExpression", operator, left, right }),
  binaryExpression: (operator, left, right) => ({ type: "BinaryExpression", operator, left, right }),
  logicalExpression: (operator, left, right) => ({ type: "LogicalExpression", operator, left, right }),
  unaryExpression: (operator, argument) => ({ type: "UnaryExpression", operator, argument, prefix: true }),
  conditionalExpression: (test, consequent, alternate) => ({
    type: "ConditionalExpression",
    test,
    consequent,
    alternate,
  }),
  sequenceExpression: (expressions) => ({ type: "SequenceExpression", expressions }),
  returnStatement: (argument) => ({ type: "ReturnStatement", argument }),
  ifStatement: (test, consequent, alternate) => ({ type: "IfStatement", test, consequent, alternate }),
};

export const builders: Types = { ...t, ...unvalidated };
