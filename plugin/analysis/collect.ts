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
import { noteName } from "./function-names.js";
import { importedBy, requiredBy } from "./origins.js";
import type { Imported } from "./origins.js";
import { keysOfNames, namesIn } from "./patterns.js";
import { Scope } from "./scope.js";
import type { Read, Span, Variable, Write } from "./scope.js";

type Block = Span["block"];

export class Collector {
  readonly reads = new Map<t.Node, Read>();
  readonly bodies = new Map<t.Node, Scope>();
  /** Every name in the source that one of ours could collide with. */
  readonly names = new Set<string>();
  /** Of functions, and of other values that are given a name. */
  readonly givenNames = new Map<t.Node, string>();
  /** Names that are declared or assigned, and so are among `reads` though nothing reads them. */
  readonly targets = new Set<t.Node>();
  private readonly writes: [name: string, write: Write][] = [];
  private readonly callbacks = new Set<t.Node>();
  private step = 0;
  /** How many `break` and `continue` statements the walk has passed. */
  private jumps = 0;

  constructor(
    private readonly types: Types,
    root: t.Node,
  ) {
    this.visit(root, new Scope(undefined, "body", root));
    for (const [name, write] of this.writes) {
      const { scope, value, span } = write;
      const variable = scope.lookUp(name);
      if (!variable) continue;
      variable.values.push(value);
      variable.writes.push(write);
      if (scope.owner !== variable.scope.owner) variable.volatile = true;
      else if (span && !scope.someBelow(variable.scope, ({ kind }) => kind === "with"))
        variable.assigned.push(span);
    }
  }

  /** `block` is given when the rest of that block cannot run without `node` having run. */
  private visit(node: t.Node, scope: Scope, block?: Block): void {
    noteName(this.givenNames, node);
    if (isFunction(node)) return this.visitFunction(node, scope);
    switch (node.type) {
      case "Identifier":
        return this.noteRead(node, scope);
      case "BinaryExpression":
        if (!isArithmetic(node.operator)) break;
        return operandsOf(leftChainOf(node)).forEach((operand) => this.visit(operand, scope));
      case "JSXIdentifier":
        return void this.names.add(node.name);
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.visit(node.object, scope);
        return node.computed ? this.visit(node.property, scope) : undefined;
      case "ObjectProperty":
        if (node.computed) break;
        return this.visit(node.value, scope);
      case "Program":
        this.bodies.set(node, scope);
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
        if (node.param) this.declareUnknown(node.param, scope);
        break;
      case "ClassExpression":
        scope = new Scope(scope, "block");
        if (node.id) this.define(node.id, scope);
        break;
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        if (node.id) this.define(node.id, scope);
        break;
      case "TSImportEqualsDeclaration":
        this.declareUnknown(node.id, scope);
        this.noteOrigins(requiredBy(node.id, node.moduleReference), scope);
        break;
      case "ImportDeclaration":
        forEachChild(this.types, node, (child) => this.visit(child, scope));
        return this.noteOrigins(importedBy(node), scope);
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
      case "ExportNamedDeclaration":
      case "ExpressionStatement":
      case "SequenceExpression":
        return forEachChild(this.types, node, (child) => this.visit(child, scope, block));
      case "VariableDeclaration":
        return this.visitDeclaration(node, scope, block);
      case "AssignmentExpression":
        if (node.operator === "=") this.targets.add(node.left);
        this.visit(node.left, scope);
        this.visit(node.right, scope, node.operator === "=" ? block : undefined);
        return this.noteWrites(node.left, scope, node, block);
      case "UpdateExpression":
        this.noteWrites(node.argument, scope, node);
        break;
      case "CallExpression":
      case "OptionalCallExpression":
        if (isNamed(unwrap(node.callee), "eval")) this.noteEval(scope);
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
    block.end = this.step;
    block.returns = nodes.at(-1)?.type === "ReturnStatement" && jumps === this.jumps;
  }

  private visitFunction(node: t.Function, outer: Scope): void {
    if (node.type === "FunctionDeclaration" && node.id) {
      this.define(node.id, outer, "function");
      // In sloppy code, a function in a block is also assigned to a `var` of its name.
      if (outer.varScope !== outer) outer.varScope.declare(node.id.name, "function").values.push(undefined);
    } else if (node.type === "FunctionExpression" && node.id) {
      this.define(node.id, (outer = new Scope(outer, "block")));
    }
    const parameters = new Scope(outer, "parameters", node);
    parameters.isCallback = this.callbacks.has(node);
    const body = new Scope(parameters, "body");
    this.bodies.set(node, body);
    for (const parameter of node.params) {
      for (const name of namesIn(parameter)) parameters.declare(name, "parameter");
      if (parameter.type === "RestElement" && parameter.argument.type === "Identifier") {
        parameters.lookUp(parameter.argument.name)!.isDefinition = true;
      } else if (parameter.type === "AssignmentPattern" && parameter.left.type === "Identifier") {
        parameters.lookUp(parameter.left.name)!.defaultValue = parameter.right;
        this.targets.add(parameter.left);
      }
    }
    forEachChild(this.types, node, (child, key) => {
      if (key !== "body") this.visit(child, key === "params" ? parameters : outer);
      else if (child.type === "BlockStatement") this.visitInOrder(child.body, body);
      else this.visit(child, body);
    });
  }

  private visitDeclaration(node: t.VariableDeclaration, scope: Scope, block: Block | undefined): void {
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      noteName(this.givenNames, declarator);
      this.targets.add(id);
      this.visit(id, scope);
      if (node.declare) continue;
      const isVar = node.kind === "var";
      for (const name of namesIn(id))
        (isVar ? scope.varScope : scope).declare(name, isVar ? "var" : "lexical");
      if (init) {
        this.visit(init, scope);
        this.noteOrigins(requiredBy(id, init), scope);
        for (const [name, key] of keysOfNames(id)) scope.lookUp(name)!.destructured = { from: init, key };
      }
      if (init || !isVar) this.noteWrites(id, scope, init ?? undefined, block);
    }
  }

  private visitFor({ init, test, body, update }: t.ForStatement, scope: Scope): void {
    const block = { end: Infinity };
    if (init) this.visit(init, scope, block);
    this.inLoop(scope, () => this.visitInOrder([test, body, update], scope, body));
    block.end = this.step;
  }

  private visitForEach({ left, right, body }: t.ForXStatement, scope: Scope): void {
    this.visit(right, scope);
    const block = { end: Infinity };
    this.inLoop(scope, () => {
      this.visit(left, scope);
      this.noteWrites(
        left.type === "VariableDeclaration" ? left.declarations[0].id : left,
        scope,
        undefined,
        block,
      );
      this.visit(body, scope);
    });
    block.end = this.step;
  }

  private inLoop(scope: Scope, walk: () => void): void {
    const from = this.step;
    walk();
    scope.varScope.loops.push({ from, end: this.step });
  }

  private noteRead(node: t.Identifier, scope: Scope): void {
    this.reads.set(node, { scope, step: this.step++ });
    this.names.add(node.name);
    if (node.name !== "arguments") return;
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      if (around.kind !== "parameters" || around.owner.type === "ArrowFunctionExpression") continue;
      around.usesArguments = true;
      return;
    }
  }

  private noteWrites(target: t.Node, scope: Scope, value: t.Node | undefined, block?: Block): void {
    const span = block && { from: this.step, block };
    const isWhole = unwrap(target).type === "Identifier";
    for (const name of namesIn(target))
      this.writes.push([name, { scope, step: this.step, value: isWhole ? value : undefined, span }]);
  }

  private noteOrigins(imported: Imported[], scope: Scope): void {
    for (const [name, origin] of imported) scope.lookUp(name)!.origin = origin;
  }

  private noteEval(scope: Scope | undefined): void {
    for (; scope && !scope.hasEval; scope = scope.parent) scope.hasEval = true;
  }

  private define(id: t.Node, scope: Scope, kind: Variable["kind"] = "lexical"): void {
    for (const name of namesIn(id)) {
      const variable = scope.declare(name, kind);
      variable.values.push(undefined);
      variable.isDefinition = true;
    }
  }

  private declareUnknown(pattern: t.Node, scope: Scope): void {
    for (const name of namesIn(pattern)) scope.declare(name, "lexical").values.push(undefined);
  }
}
