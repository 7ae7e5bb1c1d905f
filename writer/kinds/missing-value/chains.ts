// A chain makes one record, at its first missing link, so the fix follows it for as long as a value may be missing.
//
//   v.a.b         →  v?.a.b              v.map(f)      →  (v ?? []).map(f)
//   v.a.length    →  v?.a.length ?? 0    v.toFixed(2)  →  v?.toFixed(2) ?? ""
//   !v.length     →  !v?.length          v.indexOf(x)  →  v?.indexOf(x) ?? -1
import * as t from "@babel/types";
import { callOnEmpty, emptyProperty, emptyReceiverFor } from "../../../runtime/tooling/empties.js";
import type { EncodedValue } from "../../../runtime/tooling/records.js";
import { unwrap } from "../../../plugin/source.js";
import { Refusal } from "../../refusal.js";
import { isOnlyTested } from "../../source/effects.js";
import type { Editor } from "../../text/editor.js";
import { makeOptional, skipWithResult, supplyEmpty } from "./link-edits.js";
import { canSkipLink, checkLink, continuesChain, linkAfter, testedBefore } from "./links.js";
import type { Link } from "./links.js";

/** What is known of a link's value, when the chain has met its fault. "skipped" is missing by way of our `?.`. */
type Presence = "there" | "may be missing" | "skipped";

const EMPTY_OBJECT: EncodedValue = { type: "object", entries: [] };

const PLAIN_METHODS = /^(includes|indexOf|lastIndexOf|some|join|trim\w*|to(Lower|Upper)Case)$/;

/** What has become of the chain's value. It is "optional" if it may be missing by way of the author's own `?.`. */
export function guardChain(editor: Editor, first: Link): "there" | "may be missing" | "optional" {
  let link = first;
  let value = guardLink(editor, link, "may be missing");
  for (let next = linkAfter(link); next; link = next, next = linkAfter(link)) {
    // From the author's own `?.` on, a missing value is no fault.
    if (value !== "there" && next.member.node.optional) return "optional";
    if (value === "skipped" && !continuesChain(link.path)) value = "may be missing";
    // A method that the table lacks throws, so the runs that were saved had a value here.
    const isUnknown = next.args && !emptyReceiverFor(next.key ?? "");
    if (value === "may be missing" && isUnknown) return "there";
    value = value === "there" ? presenceOf(next) : guardLink(editor, next, value);
  }
  return value === "there" ? "there" : "may be missing";
}

function guardLink(editor: Editor, link: Link, before: Presence): Presence {
  checkLink(editor, link);
  const empty = emptyObjectFor(link);
  if (empty !== undefined && !isBetterSkipped(link)) {
    supplyEmpty(editor, link, empty);
    return presenceOf(link);
  }
  if (!canSkipLink(link)) throw new Refusal(`\`?.\` would skip the arguments of ${link.key}, which may act`);
  const result = plainResultOf(link);
  const needsResult = result !== undefined && (!!result || !isOnlyTested(link.path));
  if (needsResult) skipWithResult(editor, link, result, before === "skipped");
  else if (before !== "skipped") makeOptional(editor, link);
  return result === undefined ? "skipped" : "there";
}

/** What a link yields for a missing object, if that is a primitive that its arguments cannot change. */
function plainResultOf({ key = "", args }: Link): EncodedValue | undefined {
  if (!args) return emptyProperty(key);
  return emptyReceiverFor(key) === "format" || PLAIN_METHODS.test(key)
    ? (callOnEmpty(key, [Object]) as EncodedValue)
    : undefined;
}

/** Whether `?.` reads better than an empty object would. */
function isBetterSkipped(link: Link): boolean {
  const result = link.args && canSkipLink(link) ? plainResultOf(link) : undefined;
  if (result === undefined) return false;
  // `?? []` would be odd on a string, and a `??` inside the author's own `?.` takes a second test.
  const isShared = /^(includes|indexOf|lastIndexOf)$/.test(link.key!);
  return isShared || (!result && isOnlyTested(link.path) && !!testedBefore(link.object));
}

/** What stands for a link's missing object, unless `?.` is to skip the link. */
function emptyObjectFor(link: Link): EncodedValue | undefined {
  const { key, args } = link;
  if (!args) return canSkipLink(link) ? undefined : EMPTY_OBJECT;
  if (key === undefined) throw new Refusal("which method the call reaches varies");
  switch (emptyReceiverFor(key)) {
    case "array":
      return /^reduce/.test(key) && args.length < 2 ? undefined : [];
    case "string":
      return "";
    case "format":
      return undefined;
    case "either": {
      const next = linkAfter(link);
      const takesItsKind = key === "slice" && next?.args && !next.member.node.optional;
      const receiver = takesItsKind && emptyReceiverFor(next.key ?? "");
      return receiver === "array" || receiver === "string" ? emptyObjectFor(next!) : undefined;
    }
    case "as its argument": {
      const first = args[0] && unwrap(args[0].node);
      if (t.isStringLiteral(first) || t.isTemplateLiteral(first)) return "";
      if (!first || /^(Array|Object)Expression$|^(Numeric|Boolean)Literal$/.test(first.type)) return [];
      throw new Refusal(`whether ${key} makes a list or a text depends on its argument`);
    }
    default:
      throw new Refusal(`its chain goes on to ${key}, which still throws`);
  }
}

/** Of a link whose object is an empty value, or came from one. */
function presenceOf({ key, args }: Link): Presence {
  if (!args) return emptyProperty(key ?? "") === undefined ? "may be missing" : "there";
  if (key === "slice" || key === "concat" || !emptyReceiverFor(key ?? "")) return "there";
  // Only a literal is sure to be there, should the method give it back as `reduce` does.
  const samples = args.map(({ node }) =>
    /^(Array|Object|Function|ArrowFunction|New)Expression$|(?<!Null)Literal$/.test(unwrap(node).type)
      ? Object
      : undefined,
  );
  try {
    return (callOnEmpty(key!, samples.length > 0 ? [Object, ...samples.slice(1)] : []) ?? null) === null
      ? "may be missing"
      : "there";
  } catch {
    return "there";
  }
}
