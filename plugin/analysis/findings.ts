// What the walk in collect.ts has found of a source's names.
import type * as t from "@babel/types";
import { unwrap } from "../syntax.js";
import { namesIn } from "./patterns.js";
import type { Block, Read, Scope, Write } from "./scope.js";

export class Findings {
  readonly reads = new Map<t.Node, Read>();
  readonly bodies = new Map<t.Node, Scope>();
  /** Every name in the source that one of ours could collide with. */
  readonly names = new Set<string>();
  /** Of functions, and of other values that are given a name. */
  readonly givenNames = new Map<t.Node, string>();
  /** Names that are declared or assigned, and so are among `reads` though nothing reads them. */
  readonly targets = new Set<t.Node>();
  private readonly writes: [name: string, write: Write][] = [];
  /** How many reads the walk has passed. */
  step = 0;

  noteRead(node: t.Identifier, scope: Scope): void {
    this.reads.set(node, { scope, step: this.step++, variable: undefined });
    this.names.add(node.name);
    if (node.name !== "arguments") return;
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      if (around.kind !== "parameters" || around.owner.type === "ArrowFunctionExpression") continue;
      around.usesArguments = true;
      return;
    }
  }

  noteWrites(target: t.Node, scope: Scope, value: t.Node | undefined, block?: Block): void {
    const span = block && { from: this.step, block };
    const isWhole = unwrap(target).type === "Identifier";
    for (const name of namesIn(target))
      this.writes.push([name, { scope, step: this.step, value: isWhole ? value : undefined, span }]);
  }

  /** Joins each read and write to its variable. That waits for the end of the walk, as a declaration may come later. */
  resolveNames(): void {
    this.reads.forEach((read, node) => (read.variable = read.scope.lookUp((node as t.Identifier).name)));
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
}
