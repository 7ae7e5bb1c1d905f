// What is found in a component's template, in terms that suit both frameworks.
import path from "node:path";
import * as t from "@babel/types";
import { parseFile } from "../../plugin/compile.js";
import type { EmbeddedHole } from "../../plugin/compile.js";

export type Role = EmbeddedHole["role"];

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Hole {
  readonly value: t.Expression;
  readonly role: Role;
  /** What takes the value apart, and must be given something that it can. */
  readonly pattern?: t.ObjectPattern | t.ArrayPattern;
  /** The variables that the template makes of the value, where it computes them as a script would. */
  readonly defines?: readonly string[];
  /** Of a key: the name of its row's index. */
  readonly rowIndex?: string;
  readonly isGivenToComponent?: boolean;
  /** It is a promise, and what makes that is a loader. */
  readonly isAwaited?: boolean;
}

/** Text and holes to put in place of a span. */
export interface Edit extends Span {
  readonly pieces: readonly (string | Hole)[];
  /** Otherwise it is dropped if it has come to name nothing of ours. */
  readonly isNeeded?: boolean;
  /** Makes its text fit where it stands. */
  readonly escape?: (code: string) => string;
}

const ENTITY = /&(#x?[\da-f]+|\w+);/iy;

/** Reads the JavaScript in a template. Each node has its place in the component. */
export class Markup {
  private readonly lineStarts: number[];

  constructor(
    readonly source: string,
    readonly file: string,
    private readonly extension: string,
    private readonly prefix: string,
  ) {
    this.lineStarts = [0, ...[...source.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
  }

  textOf(span: Span | t.Node): string {
    return this.source.slice(span.start!, span.end!);
  }

  /** `text` is the span as the framework reads it, with its entities decoded. */
  expression(span: Span, text = this.textOf(span)): t.Expression | undefined {
    return this.parse(span, text, "");
  }

  parameters(span: Span, text = this.textOf(span)): t.Function["params"] {
    return (this.parse(span, text, "=>0") as t.ArrowFunctionExpression | undefined)?.params ?? [];
  }

  /** What a component gives itself stays plain: soft, it could be missing at every depth, and never end. */
  isOwnTag(tag = ""): boolean {
    const plainly = (name: string): string => name.replaceAll("-", "").toLowerCase();
    return /^(svelte:self|Self)$/.test(tag) || plainly(tag) === plainly(path.parse(this.file).name);
  }

  /** A variable of ours, which takes a value in place of a pattern. */
  holder(index: number | string): string {
    return `${this.prefix}p${index}`;
  }

  /** Gives a pattern the value that its holder took. */
  supply(pattern: Hole["pattern"], holder: string): Hole {
    return { value: t.identifier(holder), role: "prop", pattern };
  }

  /** Bad syntax is left for the framework to report. */
  private parse(span: Span, text: string, after: string): t.Expression | undefined {
    let body;
    try {
      ({ body } = parseFile(`(${text}\n)${after}`, this.file, {
        extension: this.extension,
        sourceType: "module",
        attachComment: false,
      }).program);
    } catch {
      return undefined;
    }
    if (body.length !== 1 || body[0].type !== "ExpressionStatement") return undefined;
    const offsets = this.offsetsOf(span, text);
    t.traverseFast(body[0].expression, (node) => {
      const [start, end] = [node.start!, node.end!].map((index) => offsets[index - 1] ?? span.end);
      const loc = { ...node.loc, start: this.positionOf(start), end: this.positionOf(end) };
      Object.assign(node, { start, end, loc });
    });
    return body[0].expression;
  }

  /** Where in the source each character of the text was written. */
  private offsetsOf(span: Span, text: string): number[] {
    const offsets = [];
    for (let offset = span.start; offsets.length < text.length; offset++) {
      const index = offsets.push(offset) - 1;
      ENTITY.lastIndex = offset;
      const [entity] = ENTITY.exec(this.source) ?? [];
      if (entity && !text.startsWith(entity, index)) offset += entity.length - 1;
    }
    return offsets;
  }

  private positionOf(index: number): t.SourceLocation["start"] {
    const line = this.lineStarts.findLastIndex((start) => start <= index);
    return { line: line + 1, column: index - this.lineStarts[line], index };
  }
}
