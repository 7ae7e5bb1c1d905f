// Tools that measure printed code drop whatever the source map leaves without a source. A statement of ours has
// lines of its own, which stay unmapped. An arm shares its line, where a gap is only kept, through other compilers'
// maps, as one token between two that are mapped. Its own first token must stay mapped for stack traces. So:
//
//   test ? arm : …  →  test ? (0, 0, arm) : …
//                              ^ unmapped
import type * as t from "@babel/types";
import { forEachChild, isAnonymous } from "../syntax.js";
import type { Children, Types } from "../syntax.js";
import { marker } from "./scaffolding.js";
import type { Scaffolding } from "./scaffolding.js";

/** Babel's generator starts a segment with no source at a position with no line. */
const NO_POSITION = {} as t.SourceLocation["start"];
const NOWHERE = { start: NO_POSITION, end: NO_POSITION } as t.SourceLocation;

export function unmap(types: Types, { statements, arms }: Scaffolding): void {
  for (const statement of statements) {
    // Only the parts of a declaration are counted. Components tell ours from the user's by its having no place.
    if (types.isDeclaration(statement)) forEachChild(types, statement, (part) => (part.loc = NOWHERE));
    else statement.loc = NOWHERE;
  }
  for (const { parent, key, place } of arms) {
    const children = parent as unknown as Children;
    const arm = children[key] as t.Node | null | undefined;
    // In a sequence, a function would not get its name.
    if (!types.isExpression(arm) || isAnonymous(arm)) continue;
    const steps = [marker(types, NOWHERE), marker(types, arm.loc ?? place), arm];
    children[key] = Object.assign(types.sequenceExpression(steps), { loc: steps[1].loc });
  }
}
