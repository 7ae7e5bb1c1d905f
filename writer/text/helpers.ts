// The plain functions that written code calls. A file gets each once, and a later round finds it there.
import type { NodePath } from "@babel/traverse";
import type { EncodedValue } from "../../runtime/tooling/records.js";
import type { Source } from "../source/source.js";
import type { Style } from "../source/style.js";
import { bare, primary } from "./code.js";
import type { Code } from "./code.js";

export interface Helper {
  readonly name: string;
  /**
   * Its declaration, in versions that each do all that those before it do. They are indented by two spaces, and
   * have double quotes and semicolons. Text in «» is for TypeScript alone, and `$name` is a slot.
   */
  readonly versions: readonly string[];
  readonly slots?: Readonly<Record<string, string>>;
}

/** `divideOrZero`, for a helper that divides and falls back on 0. */
export const nameFor = (action: string, fallback: EncodedValue): string =>
  `${action}Or${fallback === 0 ? "Zero" : fallback === 1 ? "One" : fallback === null ? "Null" : "Default"}`;

/** What helpers need of the editor. */
interface Edits {
  readonly source: Source;
  rewrite(path: NodePath, rewrite: (code: Code) => Code): void;
}

interface Use {
  readonly helper: Helper;
  readonly name: string;
  /** The declaration that an earlier round wrote. */
  readonly earlier?: { readonly text: string; readonly version: number };
  version: number;
}

export class Helpers {
  private readonly uses = new Map<string, Use>();

  constructor(private readonly editor: Edits) {}

  /** The name by which code can call this version of a helper, or a later one. */
  use(helper: Helper, version = 0): string {
    const key = JSON.stringify(helper);
    const use = this.uses.get(key) ?? this.chooseName(helper);
    this.uses.set(key, use);
    use.version = Math.max(use.version, version);
    return use.name;
  }

  /** Runs `print`, and declares the helpers that it used. */
  addTo(print: () => string): string {
    const { expression, style } = this.editor.source;
    if (expression) {
      this.editor.rewrite(expression, (code) => this.boundAround(code));
      return print();
    }
    let text = print();
    for (const use of this.uses.values()) {
      const declaration = declarationOf(use, style);
      if (!use.earlier) text = appended(text, declaration, style);
      else if (use.earlier.version < use.version) text = text.replace(use.earlier.text, () => declaration);
    }
    return text;
  }

  private chooseName(helper: Helper): Use {
    const { source } = this.editor;
    const { scope } = source.program;
    for (let count = 1; ; count++) {
      const name = count === 1 ? helper.name : `${helper.name}${count}`;
      if ([...this.uses.values()].some((use) => use.name === name)) continue;
      const isTaken = scope.hasReference(name) || scope.hasGlobal(name) || source.takenNames.has(name);
      if (!isTaken) return { helper, name, version: 0 };
      const earlier = earlierOf(source, helper, name);
      if (earlier) return { helper, name, earlier, version: 0 };
    }
  }

  /** An expression has no room for a declaration, so it is given its helpers as arguments. */
  private boundAround(code: Code): Code {
    const uses = [...this.uses.values()];
    if (uses.length === 0) return code;
    const functions = uses.map((use) =>
      declarationOf(
        { ...use, name: "" },
        { ...this.editor.source.style, semicolon: ";", newline: " ", indent: "" },
      ),
    );
    const body = /^\{/.test(code.text) || code.precedence === 0 ? `(${bare(code).text})` : code.text;
    return primary(`((${uses.map(({ name }) => name).join(", ")}) => ${body})(${functions.join(", ")})`);
  }
}

function declarationOf({ helper, name, version }: Use, style: Style): string {
  const slots: Record<string, string> = { ...helper.slots, name };
  const lines = helper.versions[version]
    .replace(/«([^]*?)»/g, style.isTypeScript ? "$1" : "")
    .trim()
    .split("\n")
    // On a single line, a comment would swallow the rest.
    .filter((line) => style.newline !== " " || !/^ *\/\//.test(line))
    .map((line) => line.replace(/^( {2})+/, (blanks) => style.indent.repeat(blanks.length / 2)))
    .map((line) => line.replace(/;$/, style.semicolon).replaceAll('"', style.quote));
  // Slots come last, since they hold the user's values.
  return lines.join(style.newline).replace(/\$(\w+)/g, (_, slot: string) => slots[slot]);
}

function earlierOf(source: Source, helper: Helper, name: string): Use["earlier"] {
  const declarations = source.program.node.body.filter(
    (node) =>
      (node.type === "FunctionDeclaration" || node.type === "TSDeclareFunction") && node.id?.name === name,
  );
  if (declarations.length === 0 || source.isShadowed(name)) return undefined;
  const text = source.text.slice(declarations[0].start!, declarations.at(-1)!.end!);
  const version = helper.versions.findIndex(
    (_, version) =>
      withoutFormatting(declarationOf({ helper, name, version }, source.style)) === withoutFormatting(text),
  );
  return version < 0 ? undefined : { text, version };
}

/** What is left of a declaration whatever a formatter has done to it. */
const withoutFormatting = (text: string): string =>
  text
    .replace(/^\s*\/\/.*/gm, "")
    .replace(/(["'])((?:\\.|(?!\1).)*)\1|[\s;,(){}]/g, (_, quote, contents) =>
      quote ? `"${contents}"` : "",
    );

/** At the end of the file, but for the address of a source map and the final line break. */
function appended(text: string, declaration: string, { newline }: Style): string {
  const code = text
    .trimEnd()
    .replace(/\n\/\/# sourceMappingURL=\S*$/, "")
    .trimEnd();
  return code + newline + newline + declaration + text.slice(code.length);
}
