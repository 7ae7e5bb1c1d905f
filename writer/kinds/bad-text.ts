// Only view code has this fault. It is written where the source shows which test view mode made.
//
//   {`Hi ${name}`}  →  {`Hi ${name ?? "–"}`}
//   {a / b}         →  {Number.isFinite(a / b) ? a / b : "–"}
//   n.toFixed(1)    →  Number.isFinite(n) ? n.toFixed(1) : "–"
import { isOperation } from "../../plugin/source.js";
import { NUMBER_METHOD, PLACEHOLDER } from "../../runtime/tooling/methods.js";
import { NO_SHORT_FORM, Refusal } from "../refusal.js";
import type { KindWriter, Repair } from "../repair.js";
import { showIfMissing, showOnlyIfFinite } from "../view/placeholders.js";
import { isRead, showingOf } from "../view/showing.js";
import { isNumber } from "../view/values.js";
import { linkAt, testedBefore } from "./missing-value/links.js";

const sawOnly = ({ record }: Repair, ...types: string[]): boolean =>
  record.seen?.value?.every((type) => types.includes(type)) ?? false;

export const badText: KindWriter = {
  defaultAction: () => ({ result: PLACEHOLDER }),
  missingValuesOf: (repair) =>
    sawOnly(repair, "null", "undefined") ? [[repair.path.node, repair.record.seen!.value]] : [],
  hole(editor, repair) {
    const { path } = repair;
    const showing = showingOf(editor.source, path);
    if (showing === "part" && sawOnly(repair, "null", "undefined") && !isOperation(path.node)) {
      return showIfMissing(editor, path);
    }
    if (!isRead(showing) || !sawOnly(repair, "number") || !isNumber(path)) throw new Refusal(NO_SHORT_FORM);
    showOnlyIfFinite(editor, path, path);
  },
  call(editor, repair) {
    const { path, object, key = "" } = linkAt(repair.path);
    if (!NUMBER_METHOD.test(key) || !sawOnly(repair, "number") || testedBefore(path)) {
      throw new Refusal(NO_SHORT_FORM);
    }
    showOnlyIfFinite(editor, path, object);
  },
};
