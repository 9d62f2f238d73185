import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import {unescapeRawText} from '../browser/in-page/react-markup.js';
import type {PageState} from '../browser/types.js';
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
  /** Whether either client may have added options to a select that was already there, which then keeps its choice. */
  hasLateOptions?: boolean;
}

/** Compares a hydrated page with a client render, apart from what differs between them by design. */
export function clientMismatch(rendered: PageState, hydrated: PageState, how: ClientComparison): Mismatch | undefined {
  const [expected, actual] = [viewOf(rendered, how), viewOf(hydrated, how)];
  return (
    treeMismatch(expected.tree, actual.tree) ??
    listMismatch(
      'hoisted tags',
      [expected.hoisted.filter(isNoTitle), actual.hoisted.filter(isNoTitle)],
      () => how.hasLeftovers,
    ) ??
    titleMismatch(expected.hoisted, actual.hoisted, how.hasLeftovers) ??
    listMismatch('resources', [distinct(expected.resources), actual.resources], () => true)
  );
}

function isNoTitle({tag}: DomElement): boolean {
  return tag !== 'title';
}

/** React supports one title at a time: each of several takes over the first that the server sent. */
function titleMismatch(rendered: DomElement[], hydrated: DomElement[], hasLeftovers: boolean): Mismatch | undefined {
  const [expected = [], actual = []] = [rendered, hydrated].map(tags => tags.filter(({tag}) => tag === 'title'));
  return expected.length > 1 ? undefined : listMismatch('titles', [expected, actual], () => hasLeftovers);
}

function viewOf(
  {tree, hoisted, resources}: PageState,
  how: ClientComparison,
): Pick<PageState, 'tree' | 'hoisted' | 'resources'> {
  const pattern = useIdPattern(how.identifierPrefix);
  const numbers = new Map<string, number>();
  const numbered = (id: string): string => `(id ${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size})`;
  const inOrder = (text: string): string => text.replace(pattern, numbered);
  const inAnyOrder = (text: string): string => text.replace(pattern, id => `(id ${numbers.get(id) ?? 'of its own'})`);
  return {
    tree: (how.hasLateOptions ? tree.map(withoutChoice) : tree).map(node =>
      typeof node === 'string' ? inOrder(node) : elementView(node, inOrder),
    ),
    hoisted: hoisted.map(element => elementView(element, inAnyOrder)),
    resources: resources.map(element => elementView(element, inAnyOrder)),
  };
}

function withoutChoice(node: DomNode): DomNode {
  if (typeof node === 'string') return node;
  const {'.value': _chosen, '.selected': _isChosen, ...rest} = node.attributes;
  const isPartOfSelect = node.tag === 'select' || node.tag === 'option';
  return {...node, attributes: isPartOfSelect ? rest : node.attributes, children: node.children.map(withoutChoice)};
}

/** `:R1:` in React 18 and 19.0, `«R1»` in 19.1, and `_R_1_` since. The client's own have a small `r`. */
function useIdPattern(prefix: string): RegExp {
  const start = `${prefix.replace(/[^\w]/g, '\\$&')}[Rr]`;
  const number = '[0-9a-v]*(?:H[0-9a-v]+)?';
  return new RegExp(`:${start}${number}:|«${start}${number}»|_${start}_${number}_`, 'g');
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
