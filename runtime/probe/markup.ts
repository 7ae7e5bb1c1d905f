// Recognises what frameworks render, and says which parts of it reach a page.
import { isObject } from "../support/options.js";

export interface Markup {
  readonly name: string;
  readonly attributes: [name: string, value: unknown][];
  readonly children: unknown[];
  /** A component has not run until its element is rendered. */
  readonly isUnrendered?: boolean;
}

export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly childNodes: ArrayLike<DomNode>;
  readonly nextSibling: DomNode | null;
  readonly attributes?: ArrayLike<{ name: string; value: string }>;
  readonly shadowRoot?: DomNode | null;
  readonly value?: unknown;
}

interface FrameworkElement {
  readonly type: unknown;
  readonly props: Record<string, unknown> | null;
  /** Vue keeps them apart from the props. */
  readonly children?: unknown;
}

const TEXT_NODE = 3;

/** They tie elements together, and frameworks number them anew for each render. */
const GENERATED = /^(id|for|aria-(labelledby|describedby|controls|owns|activedescendant))$/;

export const isDomNode = (value: unknown): value is DomNode =>
  isObject(value) && "nodeType" in value && "childNodes" in value;

/** React's, Vue's or Preact's. */
const isElement = (value: object): value is FrameworkElement =>
  "type" in value &&
  "props" in value &&
  ("$$typeof" in value || "__v_isVNode" in value || !value.constructor);

export function markupOf(value: object): Markup | undefined {
  return isDomNode(value) ? markupOfNode(value) : isElement(value) ? markupOfElement(value) : undefined;
}

function markupOfNode(node: DomNode): Markup {
  if (node.nodeType === TEXT_NODE) return { name: "", attributes: [], children: [node.nodeValue] };
  const attributes = Array.from(node.attributes ?? [])
    .filter(({ name }) => !GENERATED.test(name))
    .map(({ name, value }): [string, unknown] => [name, value]);
  if (typeof node.value === "string") attributes.push(["value", node.value]);
  return { name: node.nodeName, attributes, children: [node.shadowRoot, ...Array.from(node.childNodes)] };
}

function markupOfElement(element: FrameworkElement): Markup {
  const { type, props } = element;
  const { children = element.children, ...attributes } = props ?? {};
  return {
    name: typeof type === "string" ? type : "",
    attributes: Object.entries(attributes),
    children: [children],
    isUnrendered: isObject(type),
  };
}

/** What a testing library's `render` or `mount` gives. */
export interface Mounted {
  readonly container?: unknown;
  readonly element?: unknown;
  unmount(): unknown;
}

/** Portals are added to the page after the container. */
export function mountedNodes(value: unknown): DomNode[] | undefined {
  if (!isObject(value) || !("unmount" in value)) return undefined;
  const { container, element } = value as Mounted;
  if (!isDomNode(container)) return isDomNode(element) ? [element] : undefined;
  const nodes = [];
  for (let node: DomNode | null = container; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}
