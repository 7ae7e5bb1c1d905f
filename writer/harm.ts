// Repairs that would make things worse. Compiled code does not make them, but a record may be older than that rule.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { EXPECTS_ALL, unwrap } from "../plugin/source.js";
import type { EncodedValue } from "../runtime/tooling/records.js";
import { EXPECTS_NAN } from "../runtime/tooling/table.js";
import { Refusal } from "./refusal.js";
import { isOnlyTested } from "./source/effects.js";
import type { Editor } from "./text/editor.js";

export function checkLoopsEnd({ source }: Editor, node: t.Node): void {
  if (source.analysis()?.provisions.endsLoop(unwrap(node))) {
    throw new Refusal("it could keep a loop from ending");
  }
}

/** A fix takes all the `hidden` results alike, so it would disarm what the author does about one of them. */
export function checkNotProvidedFor(editor: Editor, node: t.Node, hidden = EXPECTS_ALL): void {
  checkLoopsEnd(editor, node);
  const expected = (editor.source.analysis()?.provisions.expectedOf(node) ?? 0) & hidden;
  if (!expected) return;
  const result = expected & EXPECTS_NAN ? "NaN" : "Infinity";
  throw new Refusal(
    `its function tests for ${result} or otherwise provides for it, which the fix would hide`,
  );
}

/** Where a value is only tested, as on the left of `||`, a result of 0 does what NaN did. */
export const hiddenBy = (result: EncodedValue, path: NodePath, possible = EXPECTS_ALL): number =>
  result === 0 && isOnlyTested(path) ? possible & ~EXPECTS_NAN : possible;

export function checkDropsNoEffect({ source }: Editor, link: t.Node): void {
  if (source.analysis()?.uses.leadsToEffect(link)) {
    throw new Refusal("its chain leads to a write, or to a call whose effect would be dropped");
  }
}
