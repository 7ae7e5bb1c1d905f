// Which of a variable's writes a read can see, judged by their order in the source and the loops around them.
import type { Read, Scope, Span, Variable, Write } from "./scope.js";

const covers = (span: Span | undefined, step: number): boolean =>
  !!span && span.from <= step && step < span.block.end;

/** Whether a read is in a function declaration, which can be called before the code above it has run. */
function isHoisted(variable: Variable, { scope }: Read): boolean {
  const isDeclared = ({ owner }: Scope): boolean =>
    owner !== variable.scope.owner && owner.type === "FunctionDeclaration";
  return scope.someBelow(variable.scope, isDeclared);
}

export function isAssignedAt(variable: Variable, read: Read): boolean {
  return variable.assigned.some((span) => covers(span, read.step)) && !isHoisted(variable, read);
}

/** The loops that lead from a write back to a read before it. */
const loopsAround = (read: Read, write: Write): Scope["loops"] =>
  read.scope.varScope.loops.filter(({ from, end }) => from <= read.step && write.step <= end);

/** The step of the last write that certainly comes before a read, and so hides all earlier ones. Else -1. */
export function lastCertainWrite({ writes }: Variable, read: Read): number {
  const isCertain = ({ scope, span }: Write): boolean =>
    scope.owner === read.scope.owner && covers(span, read.step);
  return writes.findLast(isCertain)?.step ?? -1;
}

/** Whether code runs as a part of `owner`'s run: in its own body, or in a callback there. */
function runsWithin(scope: Scope, owner: Scope["owner"]): boolean {
  if (scope.owner === owner) return true;
  const startsRun = scope.owner !== scope.parent?.owner;
  return (!startsRun || scope.isCallback) && runsWithin(scope.parent!, owner);
}

/** The writes whose values a read may see. What other functions store does not count, but for callbacks. */
export function writesSeenBy(variable: Variable, read: Read): Write[] {
  const certain = lastCertainWrite(variable, read);
  return variable.writes.filter((write) => {
    if (!runsWithin(write.scope, read.scope.owner)) return write.scope.owner === variable.scope.owner;
    const isOwn = write.scope.owner === read.scope.owner;
    if (isOwn && write.span?.block.returns && !covers(write.span, read.step)) return false;
    if (write.step <= read.step) return write.step >= certain;
    return loopsAround(read, write).some(({ from }) => from >= certain);
  });
}

/** Whether a variable has the same value at one read as at an earlier one, which always runs before it. */
export function isUnchanged(variable: Variable, earlier: Read, read: Read): boolean {
  const { writes, kind, volatile } = variable;
  if (earlier.scope.owner !== read.scope.owner) {
    return writes.length === (kind === "lexical" ? 1 : 0) && !isHoisted(variable, read);
  }
  const comesBetween = (write: Write): boolean =>
    write.step <= read.step
      ? write.step > earlier.step
      : loopsAround(read, write).some(({ from }) => from > earlier.step);
  return !volatile && !writes.some(comesBetween);
}
