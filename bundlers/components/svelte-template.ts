// Finds the holes in a Svelte template, with the project's own Svelte. It reads the form of tree that versions 3 to 5 share.
import * as t from "@babel/types";
import { roleOfAttribute } from "../../plugin/compile.js";
import { isCall, isPattern, RUNE } from "../../plugin/source.js";
import type { Edit, Hole, Markup, Role, Span } from "./markup.js";
import { blanked } from "./splice.js";

export interface SvelteCompiler {
  readonly VERSION: string;
  parse(source: string): { html: SvelteNode };
}

/** Those of its JavaScript too. Each type has a few of these parts. */
interface SvelteNode extends Span {
  readonly type: string;
  readonly name?: string;
  readonly children?: SvelteNode[];
  readonly attributes?: SvelteNode[];
  readonly value?: SvelteNode[] | SvelteNode | true | null;
  readonly parameters?: SvelteNode[];
  readonly arguments?: SvelteNode[];
  readonly declarations?: SvelteNode[];
  readonly tag?: SvelteNode | string;
  readonly index?: string;
  readonly expression?: SvelteNode;
  readonly declaration?: SvelteNode;
  readonly context?: SvelteNode;
  readonly typeAnnotation?: SvelteNode;
  readonly key?: SvelteNode;
  readonly error?: SvelteNode;
  readonly pending?: SvelteNode;
  readonly then?: SvelteNode;
  readonly catch?: SvelteNode;
  readonly else?: SvelteNode;
  readonly id?: SvelteNode;
  readonly init?: SvelteNode;
  readonly left?: SvelteNode;
  readonly right?: SvelteNode;
  readonly argument?: SvelteNode;
  readonly object?: SvelteNode;
  readonly callee?: SvelteNode;
}

/** A preprocessor may have yet to turn what is in these into something that Svelte can read. */
const STYLE = /(?<=^[ \t]*<style\b[^>]*>)[^]*?(?=<\/style\s*>)/gm;

/** A string says why the template cannot be read. */
export function findSvelteEdits(
  markup: Markup,
  compiler: SvelteCompiler,
  scripts: readonly Span[],
): Edit[] | string {
  const source = scripts
    .reduce(
      (text, span) => text.slice(0, span.start) + blanked(markup.textOf(span)) + text.slice(span.end),
      markup.source,
    )
    .replace(STYLE, blanked);
  const language = /^<template\s+lang=["']?(?!html)(\w+)/m.exec(source);
  if (language) return `it is written in ${language[1]}`;
  let root;
  try {
    // Svelte would drop a byte-order mark, and count from after it.
    root = compiler.parse(source.replace(/^\uFEFF/, " ")).html;
  } catch (error) {
    return `Svelte cannot read it before it is preprocessed (${(error as Error).message.split("\n")[0]})`;
  }
  return parseInt(compiler.VERSION) >= 5 ? editsIn(markup, root) : editsForOlderSvelte(markup, root);
}

/** Before version 5, Svelte spells out a missing value, and throws for a missing list. */
function editsForOlderSvelte(markup: Markup, root: SvelteNode): Edit[] {
  const nodes = descendants(root);
  // It would also run a closure in a key for the wrong row. So keys stay as written, with the patterns that they use.
  for (const block of nodes.filter(({ type, key }) => type === "EachBlock" && key))
    Object.assign(block, { key: undefined, context: undefined });

  const startsOf = (tags: SvelteNode[], type: RegExp): Set<number> =>
    new Set(tags.filter((tag) => type.test(tag.type)).map(({ expression }) => expression!.start));
  // What is in these is also their value, whose type must stay.
  const parents = nodes.filter(({ name }) => name !== "option" && name !== "textarea");
  const children = parents.flatMap((parent) => parent.children ?? []);
  const [texts, lists] = [startsOf(children, /MustacheTag$/), startsOf(nodes, /^EachBlock$/)];
  return editsIn(markup, root).map((edit) => {
    const [hole] = edit.pieces;
    if (typeof hole === "string") return edit;
    if (lists.has(edit.start)) return { ...edit, pieces: ["(", hole, ") ?? []"], isNeeded: true };
    if (!texts.has(edit.start)) return edit;
    const ends = [false, true].map((isLast) => t.templateElement({ raw: "" }, isLast));
    return { ...edit, pieces: [{ ...hole, value: t.templateLiteral(ends, [hole.value]) }] };
  });
}

function editsIn(markup: Markup, node: SvelteNode): Edit[] {
  // These have to stay literal.
  if (node.type === "Options") return [];
  const parts = [...(node.children ?? []), node.pending, node.then, node.catch, node.else];
  return [
    ...ownEdits(markup, node),
    ...(node.attributes ?? []).flatMap((attribute) => editsOfAttribute(markup, attribute, node)),
    ...parts.flatMap((part) => (part ? editsIn(markup, part) : [])),
  ];
}

function hole(markup: Markup, node: SvelteNode | undefined, role: Role, more?: Partial<Hole>): Edit[] {
  const value = node && markup.expression(node);
  return value ? [{ start: node.start, end: node.end, pieces: [{ value, role, ...more }] }] : [];
}

function ownEdits(markup: Markup, node: SvelteNode): Edit[] {
  const { expression } = node;
  switch (node.type) {
    case "MustacheTag":
    case "RawMustacheTag":
      return hole(markup, expression, "text");
    case "IfBlock":
    case "KeyBlock":
    case "InlineComponent":
      return hole(markup, expression, "attribute");
    case "Element":
      return typeof node.tag === "object" ? hole(markup, node.tag, "attribute") : [];
    case "EachBlock":
      return [...hole(markup, expression, "prop"), ...editsOfRow(markup, node)];
    case "AwaitBlock":
      return [
        ...(descendants(expression).some(isLoading)
          ? []
          : hole(markup, expression, "attribute", { isAwaited: true })),
        ...takeApart(markup, node.value as SvelteNode, node.then?.children),
        ...takeApart(markup, node.error, node.catch?.children),
      ];
    case "SnippetBlock":
      return node.parameters!.flatMap((each, index, all) => {
        // A later default may use what it declares.
        const mayBeUsed = descendants(all.slice(index + 1)).some(({ type }) => type === "AssignmentPattern");
        return mayBeUsed ? [] : takeApart(markup, each, node.children, index);
      });
    case "RenderTag": {
      // It has to stay a call.
      const call = expression!.type === "ChainExpression" ? expression!.expression! : expression!;
      return call.arguments!.flatMap((argument) => hole(markup, argument, "prop"));
    }
    case "ConstTag":
      return definition(markup, expression!.left!, expression!.right!);
    case "DeclarationTag":
      return node.declaration!.declarations!.flatMap(({ id, init }) => {
        const callee = init?.callee ? markup.textOf(init.callee) : "";
        if (RUNE.test(callee) && callee !== "$derived") return [];
        return init ? definition(markup, id!, callee === "$derived" ? init.arguments![0] : init) : [];
      });
    default:
      return [];
  }
}

/** What makes the promise of an `{#await}` is a loader, whose errors the block is there to show. */
const isLoading = (node: SvelteNode): boolean => isCall(node as t.Node) || node.type === "NewExpression";

function definition(markup: Markup, target: SvelteNode, value: SvelteNode): Edit[] {
  const [id] = markup.parameters(target);
  if (!id) return [];
  const defines = Object.keys(t.getBindingIdentifiers(id));
  return hole(markup, value, "prop", { defines, pattern: isPattern(id) ? id : undefined });
}

function editsOfAttribute(markup: Markup, attribute: SvelteNode, element: SvelteNode): Edit[] {
  const { type, name = "", value, expression } = attribute;
  const isComponent = element.type === "InlineComponent" || element.type === "Slot";
  if (type === "Let") return editsOfSlotProp(markup, attribute, element);
  if (element.type === "InlineComponent" && markup.isOwnTag(element.name)) return [];
  if (type === "Binding" || type === "EventHandler") return [];
  if (type === "Class" && markup.textOf(attribute) === `class:${name}`) return [];
  if (expression) return hole(markup, expression, "attribute");
  if (!Array.isArray(value) || (!isComponent && /^on[a-z]/.test(name))) return [];
  const role =
    type !== "Attribute" ? "attribute" : roleOfAttribute(isComponent ? "Component" : "element", name);
  return value.flatMap((part) => {
    const edits = hole(markup, part.expression, role, {
      isGivenToComponent: element.type === "InlineComponent",
    });
    if (part.type !== "AttributeShorthand") return edits;
    const { start, end } = attribute;
    return edits.map(({ pieces }) => ({ start, end, pieces: [`${name}={`, ...pieces, "}"] }));
  });
}

/** On any other element, its own attributes could use what the pattern declares. */
function editsOfSlotProp(markup: Markup, { name, expression }: SvelteNode, element: SvelteNode): Edit[] {
  const isSlotted = ({ attributes }: SvelteNode): boolean =>
    !!attributes?.some((each) => each.name === "slot");
  if (element.type !== "SlotTemplate" && (element.type !== "InlineComponent" || isSlotted(element)))
    return [];
  const body = element.children!.filter((child) => !isSlotted(child) && markup.textOf(child).trim());
  return takeApart(markup, expression, body, name!.replace(/\W/g, "_"));
}

/**
 * A pattern that is given its value by Svelte moves to the top of the body that it is for.
 *
 *   {:then { id }}  →  {:then _p0}{@const { id } = _tested(_p0)}
 */
function takeApart(
  markup: Markup,
  node: Span | undefined,
  body: readonly Span[] = [],
  name: number | string = 0,
): Edit[] {
  const pattern = patternIn(markup, node);
  if (!pattern || body.length === 0) return [];
  const holder = markup.holder(name);
  const span = spanWithoutType(markup, pattern);
  const { start } = body[0];
  return [
    { ...span, pieces: [holder] },
    { start, end: start, pieces: [`{@const ${markup.textOf(span)} = `, markup.supply(pattern, holder), "}"] },
  ];
}

function patternIn(markup: Markup, node: Span | undefined): Hole["pattern"] {
  const [parameter] = node ? markup.parameters(node) : [];
  const target = t.isAssignmentPattern(parameter) ? parameter.left : parameter;
  return target && isPattern(target) ? target : undefined;
}

function spanWithoutType(markup: Markup, pattern: t.ObjectPattern | t.ArrayPattern): Span {
  const start = pattern.start!;
  const text = markup.textOf({ start, end: pattern.typeAnnotation?.start ?? pattern.end! });
  return { start, end: start + text.replace(/[\s?]*$/, "").length };
}

function editsOfRow(markup: Markup, block: SvelteNode): Edit[] {
  const { context, key, children } = block;
  const pattern = patternIn(markup, context);
  // Rows that are their own keys stay so, since Svelte then tracks less.
  const isOwnKey = !key || !context || [markup.textOf(context), block.index].includes(markup.textOf(key));
  const rowIndex = block.index ?? markup.holder("Index");
  const keys = isOwnKey ? [] : hole(markup, key, "attribute", { rowIndex });
  const end = context?.typeAnnotation?.end ?? context?.end ?? 0;
  const index = keys.length === 0 || block.index ? [] : [{ start: end, end, pieces: [`, ${rowIndex}`] }];
  const moved = pattern && !isWrittenIn(block, pattern) ? takeApart(markup, context, children) : [];
  if (moved.length === 0) return [...index, ...keys];
  // The key comes before the body, so it takes the row apart for itself.
  const opening = `((${markup.textOf(spanWithoutType(markup, pattern!))}) => (`;
  const row = markup.supply(patternIn(markup, context), markup.holder(0));
  return [
    ...moved,
    ...index,
    ...keys.map((edit) => ({ ...edit, pieces: [opening, ...edit.pieces, "))(", row, ")"] })),
  ];
}

/** Without runes, Svelte writes through a pattern to the list, which it could not do through a constant. */
function isWrittenIn(block: SvelteNode, pattern: t.Node): boolean {
  const names = t.getBindingIdentifiers(pattern);
  return descendants(block).some(({ type, expression, left, argument }) => {
    const target = { Binding: expression, AssignmentExpression: left, UpdateExpression: argument }[type];
    return descendants(target).some(({ type, name }) => type === "Identifier" && name! in names);
  });
}

function descendants(node: unknown): SvelteNode[] {
  if (typeof node !== "object" || node === null) return [];
  return [...("type" in node ? [node as SvelteNode] : []), ...Object.values(node).flatMap(descendants)];
}
