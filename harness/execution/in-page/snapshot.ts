export interface DomElement {
  /** With a prefix outside HTML, as in `svg:circle`. */
  tag: string;
  /** Sorted by name. Live state has a leading dot, as in `.value`. */
  attributes: Record<string, string>;
  children: DomNode[];
}

export type DomNode = string | DomElement;

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const PREFIXES: Record<string, string> = {
  'http://www.w3.org/1999/xhtml': '',
  'http://www.w3.org/2000/svg': 'svg:',
  'http://www.w3.org/1998/Math/MathML': 'math:',
};
const LIVE_STATE = new Map([
  ['input', ['value', 'checked']],
  ['textarea', ['value']],
  ['select', ['value']],
  ['option', ['selected']],
]);

/** What is inside `parent`, as plain data: without comments, and with adjacent texts joined. */
export function snapshotChildren(parent: Node, keep?: (element: Element) => boolean): DomNode[] {
  const nodes: DomNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    const type = child.nodeType;
    if (type === ELEMENT_NODE) {
      if (!keep || keep(child as Element)) nodes.push(snapshotElement(child as Element, keep));
    } else if (type === TEXT_NODE) {
      const text = (child as Text).data;
      const last = nodes.length - 1;
      if (typeof nodes[last] === 'string') nodes[last] += text;
      else if (text !== '') nodes.push(text);
    }
  }
  return nodes;
}

/** An element without its children. */
export function snapshotTag(element: Element): Omit<DomElement, 'children'> {
  const namespace = String(element.namespaceURI);
  const tag = (PREFIXES[namespace] ?? `${namespace}:`) + element.localName;
  const attributes: Record<string, string> = {};
  for (const name of element.getAttributeNames().sort()) attributes[name] = element.getAttribute(name) ?? '';
  for (const name of LIVE_STATE.get(tag) ?? []) {
    const state: unknown = Reflect.get(element, name);
    if (state !== false) attributes[`.${name}`] = String(state);
  }
  return {tag, attributes};
}

export function snapshotElement(element: Element, keep?: (element: Element) => boolean): DomElement {
  const {tag, attributes} = snapshotTag(element);
  const children = snapshotChildren(element, keep);
  // The parser fills a template's content, and React its children.
  if (tag === 'template') children.push(...snapshotChildren((element as HTMLTemplateElement).content, keep));
  return {tag, attributes, children};
}
