// One walk that finds every variable, what is assigned to it, and where it is read. Babel's own scopes would
// do for the plugin, but lambdas cannot afford them, and they do not say when a `var` is assigned.
import type * as t from "@babel/types";
import {
  forEachChild,
  isArithmetic,
  isFunction,
  isNamed,
  leftChainOf,
  operandsOf,
  unwrap,
} from "../syntax.js";
import type { Types } from "../syntax.js";
import { declareParameters, declareUnknown, define, noteEval, noteOrigins } from "./declarations.js";
import { Findings } from "./findings.js";
import { noteName } from "./function-names.js";
import { importedBy, requiredBy } from "./origins.js";
import { keysOfNames, namesIn } from "./patterns.js";
import { Scope } from "./scope.js";
import type { Block } from "./scope.js";

export function collect(types: Types, root: t.Node): Findings {
  const found = new Findings();
  new Collector(types, found).visit(root, new Scope(undefined, "body", root));
  found.resolveNames();
  return found;
}

class Collector {
  private readonly callbacks = new Set<t.Node>();
  /** How many `break` and `continue` statements the walk has passed. */
  private jumps = 0;

  constructor(
    private readonly types: Types,
    private readonly found: Findings,
  ) {}

  /** `block` is given when the rest of that block cannot run without `node` having run. */
  visit(node: t.Node, scope: Scope, block?: Block): void {
    noteName(this.found.givenNames, node);
    if (isFunction(node)) return this.visitFunction(node, scope);
    switch (node.type) {
      case "Identifier":
        return this.found.noteRead(node, scope);
      case "BinaryExpression":
        if (!isArithmetic(node.operator)) break;
        return operandsOf(leftChainOf(node)).forEach((operand) => this.visit(operand, scope));
      case "JSXIdentifier":
        return void this.found.names.add(node.name);
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.visit(node.object, scope);
        return node.computed ? this.visit(node.property, scope) : undefined;
      case "ObjectProperty":
        if (node.computed) break;
        return this.visit(node.value, scope);
      case "Program":
        this.found.bodies.set(node, scope);
        return this.visitInOrder(node.body, scope);
      case "BlockStatement":
        return this.visitInOrder(node.body, new Scope(scope, "block"));
      case "StaticBlock":
      case "TSModuleBlock":
        return this.visitInOrder(node.body, new Scope(scope, "body", node));
      case "SwitchCase":
        return this.visitInOrder([node.test, ...node.consequent], scope, node.test);
      case "ForStatement":
        return this.visitFor(node, new Scope(scope, "block"));
      case "WhileStatement":
      case "DoWhileStatement":
        return this.inLoop(scope, () => forEachChild(this.types, node, (child) => this.visit(child, scope)));
      case "ForInStatement":
      case "ForOfStatement":
        return this.visitForEach(node, new Scope(scope, "block"));
      case "SwitchStatement": {
        this.visit(node.discriminant, scope);
        const inner = new Scope(scope, "block");
        return node.cases.forEach((clause) => this.visit(clause, inner));
      }
      case "WithStatement":
        this.visit(node.object, scope);
        return this.visit(node.body, new Scope(scope, "with"));
      case "CatchClause":
        scope = new Scope(scope, "block");
        if (node.param) declareUnknown(node.param, scope);
        break;
      case "ClassExpression":
        scope = new Scope(scope, "block");
        if (node.id) define(node.id, scope);
        break;
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        if (node.id) define(node.id, scope);
        break;
      case "TSImportEqualsDeclaration":
        declareUnknown(node.id, scope);
        noteOrigins(requiredBy(node.id, node.moduleReference), scope);
        break;
      case "ImportDeclaration":
        forEachChild(this.types, node, (child) => this.visit(child, scope));
        return noteOrigins(importedBy(node), scope);
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        return forEachChild(this.types, node, (child, key) =>
          this.visit(child, key === "value" ? new Scope(scope, "body", node) : scope),
        );
      case "ImportSpecifier":
      case "ImportDefaultSpecifier":
      case "ImportNamespaceSpecifier":
        scope.declare(node.local.name, node.type === "ImportNamespaceSpecifier" ? "namespace" : "import");
        break;
      case "SequenceExpression":
      case "ExportNamedDeclaration":
      case "ExpressionStatement":
        if (node.type === "SequenceExpression" && !block) return this.visitInOrder(node.expressions, scope);
        return forEachChild(this.types, node, (child) => this.visit(child, scope, block));
      case "VariableDeclaration":
        return this.visitDeclaration(node, scope, block);
      case "AssignmentExpression":
        if (node.operator === "=") this.found.targets.add(node.left);
        this.visit(node.left, scope);
        this.visit(node.right, scope, node.operator === "=" ? block : undefined);
        return this.found.noteWrites(node.left, scope, node, block);
      case "UpdateExpression":
        this.found.noteWrites(node.argument, scope, node);
        break;
      case "CallExpression":
      case "OptionalCallExpression":
        if (isNamed(unwrap(node.callee), "eval")) noteEval(scope);
        for (const argument of node.arguments) if (isFunction(argument)) this.callbacks.add(argument);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        this.jumps++;
        break;
    }
    forEachChild(this.types, node, (child) => this.visit(child, scope));
  }

  private visitInOrder(nodes: (t.Node | null | undefined)[], scope: Scope, uncertain?: t.Node | null): void {
    const block: Block = { end: Infinity };
    const { jumps } = this;
    for (const node of nodes) if (node) this.visit(node, scope, node === uncertain ? undefined : block);
    block.end = this.found.step;
    block.returns = nodes.at(-1)?.type === "ReturnStatement" && jumps === this.jumps;
  }

  private visitFunction(node: t.Function, outer: Scope): void {
    if (node.type === "FunctionDeclaration" && node.id) {
      define(node.id, outer, "function");
      // In sloppy code, a function in a block is also assigned to a `var` of its name.
      if (outer.varScope !== outer) outer.varScope.declare(node.id.name, "function").values.push(undefined);
    } else if (node.type === "FunctionExpression" && node.id) {
      define(node.id, (outer = new Scope(outer, "block")));
    }
    const parameters = new Scope(outer, "parameters", node);
    parameters.isCallback = this.callbacks.has(node);
    const body = new Scope(parameters, "body");
    this.found.bodies.set(node, body);
    declareParameters(node, parameters);
    for (const each of node.params) if (each.type === "AssignmentPattern") this.found.targets.add(each.left);
    forEachChild(this.types, node, (child, key) => {
      if (key !== "body") this.visit(child, key === "params" ? parameters : outer);
      else if (child.type === "BlockStatement") this.visitInOrder(child.body, body);
      else this.visit(child, body);
    });
  }

  private visitDeclaration(node: t.VariableDeclaration, scope: Scope, block: Block | undefined): void {
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      noteName(this.found.givenNames, declarator);
      this.found.targets.add(id);
      this.visit(id, scope);
      if (node.declare) continue;
      const isVar = node.kind === "var";
      for (const name of namesIn(id))
        (isVar ? scope.varScope : scope).declare(name, isVar ? "var" : "lexical");
      if (init) {
        this.visit(init, scope);
        noteOrigins(requiredBy(id, init), scope);
        for (const [name, key] of keysOfNames(id)) scope.lookUp(name)!.destructured = { from: init, key };
      }
      if (init || !isVar) this.found.noteWrites(id, scope, init ?? undefined, block);
    }
  }

  private visitFor({ init, test, body, update }: t.ForStatement, scope: Scope): void {
    const block = { end: Infinity };
    if (init) this.visit(init, scope, block);
    this.inLoop(scope, () => this.visitInOrder([test, body, update], scope, body));
    block.end = this.found.step;
  }

  private visitForEach({ left, right, body }: t.ForXStatement, scope: Scope): void {
    this.visit(right, scope);
    const block = { end: Infinity };
    this.inLoop(scope, () => {
      this.visit(left, scope);
      this.found.noteWrites(
        left.type === "VariableDeclaration" ? left.declarations[0].id : left,
        scope,
        undefined,
        block,
      );
      this.visit(body, scope);
    });
    block.end = this.found.step;
  }

  private inLoop(scope: Scope, walk: () => void): void {
    const from = this.found.step;
    walk();
    scope.varScope.loops.push({ from, end: this.found.step });
  }
}
