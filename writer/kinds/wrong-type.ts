// What was seen says which form is needed: on the left the types that came, and on the right what they became.
//
//   v.toFixed(2)  →  Number(v).toFixed(2)     v.getDay()  →  new Date(v).getDay()
//   v.trim()      →  String(v).trim()         v.map(f)    →  (Array.isArray(v) ? v : []).map(f)
//
// Data that could not be converted is made missing, and then written as a missing value is:
//
//   v.toFixed(2)  →  numberOrMissing(v)?.toFixed(2) ?? ""
import type { NodePath } from "@babel/traverse";
import { DATE_METHOD, NUMBER_METHOD } from "../../runtime/tooling/methods.js";
import type { TypeName } from "../../runtime/tooling/records.js";
import { checkLoopsEnd } from "../harm.js";
import { oneOf } from "../records/fields.js";
import { Refusal } from "../refusal.js";
import type { KindWriter, Repair } from "../repair.js";
import { canRepeat, withWrappers } from "../source/effects.js";
import { asArgument, bare, binary, call, conditional, parenthesized, primary, UNARY } from "../text/code.js";
import type { Code } from "../text/code.js";
import type { Editor, Rewrite } from "../text/editor.js";
import { literal } from "../text/literals.js";
import { writeMissingLink, writeMissingValue } from "./missing-value.js";
import { makeOptional, mayBeSkipped } from "./missing-value/link-edits.js";
import { checkLink, linkAt } from "./missing-value/links.js";
import type { Link } from "./missing-value/links.js";
import { DATE_OR_MISSING, NUMBER_OR_MISSING, WITH_METHOD } from "./wrong-type/helpers.js";

const SPELT: readonly TypeName[] = ["string", "number", "bigint", "boolean"];

/** Sets, maps or strings have these too, and a test for an array would lose them. */
const isOnlyOfArrays = (method: string): boolean =>
  method in Array.prototype && !(method in String.prototype) && !(method in Set.prototype);

export const wrongType: KindWriter = {
  ownAction: { convert: oneOf(true) },
  defaultAction: () => ({ convert: true }),
  call(editor, repair) {
    checkWritable(repair);
    const link = linkAt(repair.path);
    checkLink(editor, link);
    const { key: method, object } = link;
    if (method === undefined) throw new Refusal("which method the call reaches varies");
    const { left: types = SPELT, right: results = ["undefined", "object"] } = repair.record.seen ?? {};
    const isSomeConverted = results.some((type) => type !== "undefined");
    const helper = NUMBER_METHOD.test(method)
      ? NUMBER_OR_MISSING
      : DATE_METHOD.test(method) && DATE_OR_MISSING;
    const isAllConverted = !results.includes("undefined");
    if (helper && (!isAllConverted || (mayBeSkipped(editor, link) && !canRepeat(object)))) {
      editor.rewrite(object, (code) => call(editor.helpers.use(helper), code));
      return isAllConverted ? makeOptional(editor, link) : writeMissingLink(editor, repair, link);
    }
    if (isAllConverted) return convert(editor, link, conversionFor(editor, link, types));
    if (isSomeConverted) editor.rewrite(object, byType(editor, link, types));
    const lacking = (code: Code): Code =>
      call(editor.helpers.use(WITH_METHOD), code, literal(method, editor.style));
    editor.rewrite(object, lacking, "narrowed");
    writeMissingLink(editor, repair, link);
    // `withMethod(v, "map") ?? []` has a plainer form.
    if (isOnlyOfArrays(method) && !isSomeConverted && canRepeat(object) && editor.has(object, "emptied")) {
      editor.mark(object, "narrowed");
      editor.rewrite(object, (code) => ifArray(code, primary("[]")), "emptied");
    }
  },
  value(editor, repair) {
    checkWritable(repair);
    const path = withWrappers(repair.path);
    checkLoopsEnd(editor, path.node);
    const owner = path.parentPath!.isYieldExpression() ? path.getFunctionParent()!.node : path.parent;
    if (("await" in owner && owner.await) || ("async" in owner && owner.async)) {
      throw new Refusal("what it iterates may be asynchronous");
    }
    editor.rewrite(path, (code) => call(editor.helpers.use(WITH_METHOD), code, primary("Symbol.iterator")));
    writeMissingValue(editor, repair);
  },
};

function checkWritable({ atom: { action }, path }: Repair): void {
  if (!action || !("convert" in action))
    throw new Refusal("only a conversion can be written for a wrong type");
  const shadowed = ["Array", "Date", "Number", "Object", "String", "Symbol"].find((name) =>
    path.scope.getBinding(name),
  );
  if (shadowed) throw new Refusal(`${shadowed} is shadowed there`);
}

/** A conversion would turn a missing value into 0, 1970 or "null", so one that a `?.` is to skip stays as it is. */
function convert(editor: Editor, link: Link, conversion: Rewrite): void {
  if (!mayBeSkipped(editor, link)) return editor.rewrite(link.object, conversion);
  checkRepeatable(link.object);
  makeOptional(editor, link);
  editor.rewrite(link.object, (code) =>
    conditional(binary(bare(code), "==", primary("null")), code, conversion(code)),
  );
}

function conversionFor(editor: Editor, link: Link, types: readonly TypeName[]): Rewrite {
  const method = link.key!;
  if (NUMBER_METHOD.test(method)) return (code) => call("Number", code);
  if (DATE_METHOD.test(method)) return (code) => call("new Date", code);
  // The good data may be a list.
  return method in Array.prototype ? byType(editor, link, types) : (code) => call("String", code);
}

/** `typeof v === "number" ? String(v) : v` */
function byType(editor: Editor, { object, key }: Link, types: readonly TypeName[]): Rewrite {
  checkRepeatable(object);
  const joins = key === "join";
  const wrong = types.filter((type) => SPELT.includes(type) && type !== (joins ? "boolean" : "string"));
  if (wrong.length === 0) throw new Refusal("it names no type that can be converted");
  return (code) => {
    const type = { text: `typeof ${parenthesized(bare(code), UNARY)}`, precedence: UNARY };
    const test = wrong
      .map((each) => binary(type, "===", literal(each, editor.style)))
      .reduce((a, b) => binary(a, "||", b));
    return conditional(test, joins ? primary(`[${asArgument(code)}]`) : call("String", code), code);
  };
}

const ifArray = (code: Code, otherwise: Code): Code =>
  conditional(call("Array.isArray", code), code, otherwise);

function checkRepeatable(object: NodePath): void {
  if (!canRepeat(object)) throw new Refusal("its receiver may act, and would have to be evaluated twice");
}
