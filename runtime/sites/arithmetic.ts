import { isSoft } from "../host.js";
import { resultOf, withResolver } from "../resolve.js";
import type { Resolver } from "../resolve.js";
import type { OperationFault, Operator } from "../types.js";
import { siteAt } from "./table.js";
import type { LoadedSite, Table } from "./table.js";

/** Any arithmetic site whose inline test could not rule out a fault. */
export function operate(table: Table, left: unknown, right: unknown, index: number): unknown {
  const site = siteAt(table, index);
  const operator = site.form as Operator;
  if (!isSoft(site)) return plain(operator, left, right);
  if (lacksOperand(operator, left, right)) {
    return withResolver(site, (resolve) => supplyOperand(site, left, right, resolve));
  }
  return complete(site, left, right);
}

function lacksOperand(operator: Operator, left: unknown, right: unknown): boolean {
  if (left !== undefined && right !== undefined) return false;
  const other = left === undefined ? right : left;
  return operator === "+" ? other === undefined || typeof other === "number" : typeof other !== "bigint";
}

function supplyOperand(site: LoadedSite, left: unknown, right: unknown, resolve: Resolver): unknown {
  const operator = site.form as Operator;
  const fault: OperationFault = { kind: "undefined-operand", site, operator, left, right };
  const action = resolve(fault);
  if (action && !("operand" in action)) return resultOf(action, fault);
  const [a = action?.operand, b = action?.operand] = [left, right];
  return complete(site, a, b, resolve);
}

function complete(site: LoadedSite, left: unknown, right: unknown, resolve?: Resolver): unknown {
  const operator = site.form as Operator;
  if (operator !== "/" && operator !== "%") return plain(operator, left, right);
  // Negating twice converts exactly as the operator does: once, keeping BigInts and the sign of zero.
  const dividend = -(-(left as number));
  const divisor = -(-(right as number));
  if (divisor != 0 || typeof dividend !== typeof divisor) return plain(operator, dividend, divisor);
  const fault: OperationFault = { kind: "zero-division", site, operator, left: dividend, right: divisor };
  return resolve ? divideByZero(fault, resolve) : withResolver(site, (later) => divideByZero(fault, later));
}

function divideByZero(fault: OperationFault, resolve: Resolver): unknown {
  const action = resolve(fault);
  if (!action) return plain(fault.operator, fault.left, fault.right);
  const result = resultOf(action, fault);
  return typeof fault.left === "bigint" && Number.isInteger(result) ? BigInt(result as number) : result;
}

function plain(operator: Operator, left: unknown, right: unknown): unknown {
  const a = left as number;
  const b = right as number;
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "**":
      return a ** b;
    // `++` and `--`: the site itself takes the step, from the value that it is given.
    default:
      return a;
  }
}
