import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import {unescapeRawText} from '../browser/in-page/react-markup.js';
import type {PageElement, PageState} from '../browser/types.js';
import {useIdPattern} from './markup.js';
import {distinct, listMismatch, type Mismatch, treeMismatch} from './page-diff.js';

/** The server writes these as attributes. The client sets a property, which is compared as `.value` and so on, or leaves no trace in the DOM. */
const ONLY_IN_HTML = new Map([
  ['input', ['value', 'checked']],
  ['option', ['selected']],
  ['audio', ['muted']],
  ['video', ['muted']],
]);
/** The client renders nothing into a `<noscript>`, and a `<textarea>`'s text is only its initial value. */
const CHILDLESS = new Set(['noscript', 'textarea']);
const REACTS_URL = /^javascript:throw new Error\(/;

export interface ClientComparison {
  identifierPrefix: string;
  /** Whether content that the server sent may have been dropped, leaving its hoisted tags behind. */
  hasLeftovers: boolean;
  /** Whether content may have gone before it was ever rendered, so that nothing asked for its resources. */
  skipsContent?: boolean;
}

/** Compares a hydrated page with a client render, apart from what differs between them by design. */
export function clientMismatch(rendered: PageState, hydrated: PageState, how: ClientComparison): Mismatch | undefined {
  const owned = (elements: PageElement[], only = false): PageElement[] =>
    only ? elements.filter(({path}) => path !== undefined) : elements;
  const expected = viewOf({...rendered, resources: owned(rendered.resources, how.skipsContent)}, how);
  const actual = viewOf({...hydrated, hoisted: owned(hydrated.hoisted, how.hasLeftovers)}, how);
  return (
    treeMismatch(expected.tree, actual.tree) ??
    listMismatch('portals', [expected.portals, actual.portals]) ??
    listMismatch('hoisted tags', [expected.hoisted.filter(isNoTitle), actual.hoisted.filter(isNoTitle)]) ??
    titleMismatch(expected.hoisted, actual.hoisted) ??
    listMismatch('resources', [distinct(expected.resources), actual.resources], () => true)
  );
}

function isNoTitle({tag}: DomElement): boolean {
  return tag !== 'title';
}

/** React supports one title at a time: each of several takes over the first that the server sent. */
function titleMismatch(rendered: DomElement[], hydrated: DomElement[]): Mismatch | undefined {
  const [expected = [], actual = []] = [rendered, hydrated].map(tags => tags.filter(({tag}) => tag === 'title'));
  return expected.length > 1 ? undefined : listMismatch('titles', [expected, actual]);
}

function viewOf(
  {tree, portals, hoisted, resources}: PageState,
  how: ClientComparison,
): Pick<PageState, 'tree' | 'portals' | 'hoisted' | 'resources'> {
  const pattern = useIdPattern(how.identifierPrefix);
  const numbers = new Map<string, number>();
  const numbered = (id: string): string => `(id ${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size})`;
  const inOrder = (text: string): string => text.replace(pattern, numbered);
  const inAnyOrder = (text: string): string => text.replace(pattern, id => `(id ${numbers.get(id) ?? 'of its own'})`);
  return {
    tree: tree.map(node => (typeof node === 'string' ? inOrder(node) : elementView(node, inOrder))),
    portals: portals.map(element => elementView(element, inAnyOrder)),
    hoisted: hoisted.map(element => elementView(element, inAnyOrder)),
    resources: resources.map(element => elementView(element, inAnyOrder)),
  };
}

function elementView({tag, attributes, children}: DomElement, withIds: (text: string) => string): DomElement {
  const textView = (text: string): string => withIds(text).replace(/\r\n?/g, '\n');
  const kept = Object.entries(attributes)
    .map(([name, value]) => [name.toLowerCase(), value] as const)
    .filter(([name]) => name !== 'autofocus' && !name.startsWith('vt-') && !ONLY_IN_HTML.get(tag)?.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => [name, REACTS_URL.test(value) ? 'javascript:' : textView(value)]);
  const childView = (child: DomNode): DomNode => {
    if (typeof child !== 'string') return elementView(child, withIds);
    return textView(tag === 'script' || tag === 'style' ? unescapeRawText(child) : child);
  };
  return {tag, attributes: Object.fromEntries(kept), children: CHILDLESS.has(tag) ? [] : children.map(childView)};
}
