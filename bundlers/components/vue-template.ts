// Finds the holes in a Vue template, with the project's own Vue.
import * as t from "@babel/types";
import { roleOfAttribute } from "../../plugin/compile.js";
import { isPattern } from "../../plugin/source.js";
import type { Edit, Hole, Markup, Role, Span } from "./markup.js";

export interface VueCompiler {
  readonly version?: string;
  parse(source: string, options: object): { descriptor: { template: Block | null }; errors: unknown[] };
}

interface Block {
  readonly lang?: string;
  readonly src?: string;
  readonly ast?: VueNode;
}

interface Located {
  readonly loc: { start: { offset: number }; end: { offset: number } };
}

interface Code extends Located {
  readonly content: string;
  readonly isStatic: boolean;
}

interface VueNode {
  readonly type: number;
  readonly tag?: string;
  readonly tagType?: number;
  readonly content?: Code;
  readonly props?: readonly Attribute[];
  readonly children?: readonly VueNode[];
}

interface Attribute extends Located {
  readonly type: number;
  readonly name: string;
  readonly arg?: Code;
  readonly exp?: Code;
}

const [INTERPOLATION, DIRECTIVE] = [5, 7];
const HTML_ELEMENT = 0;

/** What `v-for` declares, and what it goes through. */
const LOOP = /^\s*\(?(?<aliases>[^]*?)\)?\s+(?:in|of)\s+(?<list>\S[^]*)/d;

const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset });

/** Vue decodes entities in both. Either quote may close an attribute, and `}}` closes an interpolation. */
const escapeEntities = (code: string): string => code.replace(/&(?=[#\w])/g, "&amp;");
const inInterpolation = (code: string): string => escapeEntities(code).replace(/(?<=\})\}/g, "&#125;");

/** A string says why the template cannot be read. */
export function findVueEdits(markup: Markup, compiler: VueCompiler): Edit[] | string {
  if (!(parseInt(compiler.version ?? "") >= 3)) return "it needs Vue 3";
  // Vue caches a tree by its options, and compiling changes it. With a name of our own, ours is shared with nobody.
  const { descriptor, errors } = compiler.parse(markup.source, { filename: "to-robust", sourceMap: false });
  const { template } = descriptor;
  // Vue is about to report them.
  if (!template || errors.length > 0) return [];
  if (template.src) return "it is in another file";
  if (template.lang && template.lang !== "html") return `it is written in ${template.lang}`;
  return editsIn(markup, template.ast!.children ?? []);
}

function editsIn(markup: Markup, nodes: readonly VueNode[]): Edit[] {
  return nodes.flatMap((node) => {
    if (node.type === INTERPOLATION) {
      const span = spanOf(node.content!);
      const value = markup.expression(span, node.content!.content);
      // A space keeps a closing brace of ours from those that follow.
      return value ? [{ ...span, pieces: [{ value, role: "text" }, " "], escape: inInterpolation }] : [];
    }
    const directives = node.props?.filter(({ type }) => type === DIRECTIVE) ?? [];
    return [
      ...directives.flatMap((directive) => editOfDirective(markup, directive, node) ?? []),
      ...editsIn(markup, node.children ?? []),
    ];
  });
}

function editOfDirective(markup: Markup, directive: Attribute, element: VueNode): Edit | undefined {
  const { name, exp } = directive;
  const role = roleOf(directive, element);
  const isRecursive = name === "bind" && element.tagType !== HTML_ELEMENT && markup.isOwnTag(element.tag);
  if (!role || isRecursive) return undefined;
  if (!exp) return name === "bind" ? editOfShorthand(markup, directive, role) : undefined;

  const span = spanOf(exp);
  let pieces: Edit["pieces"] | undefined;
  if (name === "for") {
    pieces = piecesOfLoop(markup, exp, element);
  } else if (name === "slot") {
    pieces = piecesOfSlotProps(markup, exp);
  } else {
    const value = markup.expression(span, exp.content);
    pieces = value && [{ value, role }];
  }
  const closing = markup.source[spanOf(directive).end - 1];
  const quote = spanOf(directive).end > span.end && /["']/.test(closing) ? closing : undefined;
  const ends = quote ? [quote] : ['"', "'", ">", " ", "\n", "<", "=", "`"];
  const escape = (code: string): string =>
    ends.reduce((text, end) => text.replaceAll(end, `&#${end.charCodeAt(0)};`), escapeEntities(code));
  return pieces && { ...span, pieces, escape };
}

/** Undefined for what is no part of rendering: a handler, a ref, and a variable that is written to. */
function roleOf({ name, arg }: Attribute, { tagType }: VueNode): Role | undefined {
  if (name === "on" || name === "model") return undefined;
  if (name === "text" || name === "html") return "text";
  if (name !== "bind" || !arg?.isStatic) return name === "for" ? "prop" : "attribute";
  if (/^(ref$|on[^a-z])/.test(arg.content)) return undefined;
  if (/^(inner(HTML|Text)|textContent)$/.test(arg.content)) return "text";
  return roleOfAttribute(tagType === HTML_ELEMENT ? "element" : "Component", arg.content);
}

/** `:title` stands for `:title="title"`. */
function editOfShorthand(markup: Markup, directive: Attribute, role: Role): Edit | undefined {
  const { arg } = directive;
  const name = arg?.isStatic && arg.content.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const value = name && markup.expression(spanOf(arg), name);
  const { end } = spanOf(directive);
  return value ? { start: end, end, pieces: ['="', { value, role }, '"'] } : undefined;
}

/**
 * The aliases become a function's parameters, so a pattern can take its value as a default.
 *
 *   ({ id }, index) in rows  →  (_p0, index, ...{ _: { id } = _tested(_p0) }) in rows
 */
function piecesOfLoop(markup: Markup, exp: Code, element: VueNode): Edit["pieces"] | undefined {
  const { start } = spanOf(exp);
  const [read, written] = [exp.content, markup.textOf(spanOf(exp))].map((text) => LOOP.exec(text));
  if (!read || !written) return undefined;
  const part = (name: string): [Span, string] => {
    const [from, to] = written.indices!.groups![name];
    return [{ start: start + from, end: start + to }, read.groups![name]];
  };
  const value = markup.expression(...part("list"));
  if (!value) return undefined;
  const list: Hole = { value, role: "prop" };

  const [item, ...others] = markup.parameters(...part("aliases"));
  // Vue adds a parameter of its own for `v-memo`.
  const isMemoised = element.props!.some(({ name }) => name === "memo");
  if (!item || !isPattern(item) || isMemoised || exp.content !== written.input)
    return [exp.content.slice(0, read.indices!.groups!.list[0]), list];
  const holder = markup.holder(0);
  const aliases = [holder, ...others.map((other) => markup.textOf(other))].join(", ");
  return [`(${aliases}, ...{ _: ${markup.textOf(item)} = `, markup.supply(item, holder), " }) in ", list];
}

/**
 * A slot always has props, but one of them may be missing. A server gives a slot further parameters, so an inner
 * pattern becomes the default of a prop that no slot has.
 *
 *   { row: { id } }  →  { row: _p0, _p0: { id } = _tested(_p0) }
 */
function piecesOfSlotProps(markup: Markup, exp: Code): Edit["pieces"] | undefined {
  const span = spanOf(exp);
  const [props] = exp.content === markup.textOf(span) ? markup.parameters(span) : [];
  const pattern = t.isAssignmentPattern(props) ? props.left : props;
  if (!t.isObjectPattern(pattern)) return undefined;
  const pieces: (string | Hole)[] = [];
  let copied = span.start;
  for (const [index, property] of pattern.properties.entries()) {
    const value = t.isObjectProperty(property) ? property.value : property;
    const inner = t.isAssignmentPattern(value) ? value.left : value;
    if (!isPattern(inner)) continue;
    const holder = markup.holder(index);
    const before = markup.textOf({ start: copied, end: inner.start! });
    const fallback = markup.textOf({ start: inner.end!, end: value.end! });
    pieces.push(`${before}${holder}${fallback}, ${holder}: ${markup.textOf(inner)} = `);
    pieces.push(markup.supply(inner, holder));
    copied = value.end!;
  }
  return pieces.length > 0 ? [...pieces, markup.textOf({ start: copied, end: span.end })] : undefined;
}
