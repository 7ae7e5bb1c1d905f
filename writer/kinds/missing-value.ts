// A missing value, at each type of site. The forms are in missing-value/.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Pattern } from "../../plugin/source.js";
import { checkLoopsEnd } from "../harm.js";
import { oneOf } from "../records/fields.js";
import { resultOf } from "../repair.js";
import type { KindWriter, Repair } from "../repair.js";
import { consumerOf } from "../source/consumers.js";
import type { Code } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import { typedLiteral } from "../text/literals.js";
import { emptyFor, emptyLink, keepOutOfText, supply } from "./missing-value/empties.js";
import { followInView, guardsHoleAround, linkInView } from "./missing-value/in-view.js";
import { replaceLink } from "./missing-value/link-edits.js";
import { checkLink, linkAt } from "./missing-value/links.js";
import type { Link } from "./missing-value/links.js";
import { addDefault, moveOut, takesDefault } from "./missing-value/patterns.js";

const isEmpty = ({ atom: { action } }: Repair): boolean => !!action && "empty" in action;

const isInView = ({ record }: Repair): boolean => record.faultMode === "view";

/** A strategy's own result. */
const resultFor = (editor: Editor, repair: Repair): Code => typedLiteral(resultOf(repair), editor.style);

/** The default repair of a link whose object is missing. */
export function writeMissingLink(editor: Editor, repair: Repair, link: Link): void {
  if (isInView(repair)) linkInView(editor, link);
  else emptyLink(editor, link);
}

/** The default repair of a missing value that is iterated, or whose keys are asked for. */
export function writeMissingValue(editor: Editor, repair: Repair): void {
  const { path } = repair;
  if (!(isInView(repair) && guardsHoleAround(editor, path)))
    supply(editor, path, emptyFor(consumerOf(path)!));
}

function writeLink(editor: Editor, repair: Repair): void {
  const link = linkAt(repair.path);
  checkLink(editor, link);
  if (isEmpty(repair)) writeMissingLink(editor, repair, link);
  else replaceLink(editor, repair.path, resultFor(editor, repair));
}

export const missingValue: KindWriter = {
  ownAction: { empty: oneOf(true) },
  defaultAction: () => ({ empty: true }),
  missingValuesOf: (repair) => [[missingNodeOf(repair), repair.record.seen?.value]],
  read: writeLink,
  call: writeLink,
  value: (editor, repair) =>
    isEmpty(repair)
      ? writeMissingValue(editor, repair)
      : supply(editor, repair.path, resultFor(editor, repair)),
  pattern(editor, repair) {
    const path = repair.path as NodePath<Pattern>;
    checkLoopsEnd(editor, path.node);
    if (isInView(repair)) followInView(editor, path, undefined);
    else if (isEmpty(repair)) keepOutOfText(editor, path);
    const fallback = isEmpty(repair) ? emptyFor(path) : resultFor(editor, repair);
    const source = sourceOf(path);
    const mayBeNull = repair.record.seen?.value?.includes("null") ?? true;
    if (source && !(mayBeNull && path.parentPath.isAssignmentPattern())) supply(editor, source, fallback);
    else if (!mayBeNull && takesDefault(path)) addDefault(editor, path, fallback, isEmpty(repair));
    else moveOut(editor, path, fallback);
  },
};

function missingNodeOf({ atom, path }: Repair): t.Node {
  if (atom.place.type === "value") return path.node;
  if (atom.place.type !== "pattern") return linkAt(path).object.node;
  const part = path.parentPath!.isAssignmentPattern() ? path.parentPath : path;
  if (part.parent.type === "ObjectProperty") return part.parent.key;
  return (part === path && sourceOf(path)?.node) || path.node;
}

/** The expression that a pattern takes apart, or else its default. */
function sourceOf({ parentPath }: NodePath): NodePath | undefined {
  if (parentPath!.isVariableDeclarator())
    return parentPath.node.init ? (parentPath.get("init") as NodePath) : undefined;
  return parentPath!.isAssignmentExpression() || parentPath!.isAssignmentPattern()
    ? (parentPath.get("right") as NodePath)
    : undefined;
}
