import type * as t from "@babel/types";
import type { Origin } from "./origins.js";

export interface Block {
  /** The first step that comes after it. */
  end: number;
  /** It is left by a `return` alone. */
  returns?: boolean;
}

/** A stretch of the walk, in its own steps, during which a variable has certainly been assigned. */
export interface Span {
  readonly from: number;
  readonly block: Block;
}

/** Where in the walk a name is read. */
export interface Read {
  readonly scope: Scope;
  readonly step: number;
  /** Undefined for a global, and until the walk has ended. */
  variable: Variable | undefined;
}

export interface Write {
  readonly scope: Scope;
  /** The first step that comes after it. */
  readonly step: number;
  /** Undefined for a value that the source does not show. */
  readonly value: t.Node | undefined;
  /** Given when the rest of a block cannot run without it. */
  readonly span: Span | undefined;
}

export interface Variable {
  readonly name: string;
  readonly kind: "parameter" | "var" | "function" | "lexical" | "import" | "namespace";
  readonly scope: Scope;
  declarations: number;
  /** Everything that is assigned to it. Undefined stands for a value that the source does not show. */
  readonly values: (t.Node | undefined)[];
  readonly assigned: Span[];
  readonly writes: Write[];
  /** Of a parameter. */
  defaultValue?: t.Node;
  /** Assigned by a function other than its own, and so perhaps by any getter or call. */
  volatile: boolean;
  /** Declared with a value that is always there: a function, a class, an enum or a rest parameter. */
  isDefinition?: boolean;
  origin?: Origin;
  /** For `const { key } = from`. */
  destructured?: { readonly from: t.Node; readonly key: string };
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  /** The scope that `var` declares into. */
  readonly varScope: Scope;
  /** The function, field initialiser or program whose run this scope belongs to. */
  readonly owner: t.Node;
  /** Of a `varScope`: the steps that its loops repeat. */
  readonly loops: { from: number; end: number }[] = [];
  /** Direct `eval` here or below may assign, or declare, anything. */
  hasEval = false;
  /** Of a parameter scope. */
  usesArguments = false;
  /** Of a parameter scope: its function is written as an argument, and is taken to run there, as for `forEach`. */
  isCallback = false;

  constructor(
    readonly parent: Scope | undefined,
    readonly kind: "parameters" | "body" | "block" | "with",
    owner?: t.Node,
  ) {
    this.varScope = kind === "body" || !parent ? this : parent.varScope;
    this.owner = owner ?? parent!.owner;
  }

  declare(name: string, kind: Variable["kind"]): Variable {
    // A `var` or function of a parameter's name is that parameter, as far as the analysis goes.
    const parameter =
      this.parent?.kind === "parameters" && this.kind === "body" && this.parent.variables.get(name);
    let variable = parameter || this.variables.get(name);
    if (!variable) {
      variable = {
        name,
        kind,
        scope: this,
        declarations: 0,
        values: [],
        assigned: [],
        writes: [],
        volatile: false,
      };
      this.variables.set(name, variable);
    }
    variable.declarations++;
    return variable;
  }

  lookUp(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.lookUp(name);
  }

  /** Whether any scope from this one out to `outer`, which is not included, passes the test. */
  someBelow(outer: Scope | undefined, test: (scope: Scope) => boolean): boolean {
    return this !== outer && (test(this) || (this.parent?.someBelow(outer, test) ?? false));
  }
}
