// What each kind of declaration says of its variables.
import type * as t from "@babel/types";
import type { Imported } from "./origins.js";
import { namesIn } from "./patterns.js";
import type { Scope, Variable } from "./scope.js";

export function noteOrigins(imported: Imported[], scope: Scope): void {
  for (const [name, origin] of imported) scope.lookUp(name)!.origin = origin;
}

export function noteEval(scope: Scope | undefined): void {
  for (; scope && !scope.hasEval; scope = scope.parent) scope.hasEval = true;
}

export function define(id: t.Node, scope: Scope, kind: Variable["kind"] = "lexical"): void {
  for (const name of namesIn(id)) {
    const variable = scope.declare(name, kind);
    variable.values.push(undefined);
    variable.isDefinition = true;
  }
}

export function declareUnknown(pattern: t.Node, scope: Scope): void {
  for (const name of namesIn(pattern)) scope.declare(name, "lexical").values.push(undefined);
}

export function declareParameters(node: t.Function, parameters: Scope): void {
  for (const parameter of node.params) {
    for (const name of namesIn(parameter)) parameters.declare(name, "parameter");
    if (parameter.type === "RestElement" && parameter.argument.type === "Identifier") {
      parameters.lookUp(parameter.argument.name)!.isDefinition = true;
    } else if (parameter.type === "AssignmentPattern" && parameter.left.type === "Identifier") {
      parameters.lookUp(parameter.left.name)!.defaultValue = parameter.right;
    }
  }
}
