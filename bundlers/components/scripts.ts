// Finds the scripts in a Vue or Svelte component.

export interface Script {
  /** The offsets of its code in the component. */
  readonly start: number;
  readonly end: number;
  readonly lang: string | undefined;
  /** Whether it runs for each instance of the component, rather than once. */
  readonly isPerInstance: boolean;
  /** Whether its code is in another file. */
  readonly isExternal: boolean;
}

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'>])*`;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Other matches only step over places where a script tag is text, or belongs to the page that is rendered. */
const BLOCK = new RegExp(
  [
    String.raw`<script(?<attributes>\s${ATTRIBUTES})?>(?<code>[^]*?)</script\s*>`,
    String.raw`<!--[^]*?-->`,
    String.raw`<(?<tag>style|svelte:head)[\s>][^]*?</\k<tag>\s*>`,
    String.raw`(?<opens><(?<name>[a-z][\w:-]*)(?:\s${ATTRIBUTES})?>)`,
  ].join("|"),
  "dg",
);

export function findScripts(source: string, isVue: boolean): Script[] {
  const scripts: Script[] = [];
  const blocks = new RegExp(BLOCK);
  for (let match; (match = blocks.exec(source));) {
    const { attributes: text = "", code, opens, name } = match.groups!;
    if (opens && !opens.endsWith("/>")) blocks.lastIndex = endOfElement(source, name, blocks.lastIndex);
    if (code === undefined) continue;
    const attributes = new Map([...text.matchAll(ATTRIBUTE)].map(([, key, a, b, c]) => [key, a ?? b ?? c]));
    const [start, end] = match.indices!.groups!.code;
    const isModule = attributes.has("module") || attributes.get("context") === "module";
    const isPerInstance = isVue ? attributes.has("setup") : !isModule;
    scripts.push({
      start,
      end,
      lang: attributes.get("lang"),
      isPerInstance,
      isExternal: attributes.has("src"),
    });
  }
  return scripts;
}

/** An element that is never closed, such as `<br>`, ends with its opening tag. */
function endOfElement(source: string, name: string, from: number): number {
  const tags = new RegExp(String.raw`<!--[^]*?-->|<(/?)${name}(?:\s${ATTRIBUTES})?>`, "g");
  tags.lastIndex = from;
  let depth = 1;
  for (let match; (match = tags.exec(source));) {
    if (match[1] === undefined || match[0].endsWith("/>")) continue;
    depth += match[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return from;
}
