import type {Excuse, PageElement, PageNode, PageState} from '../browser/types.js';

/** A page without the nodes that the excuses cover. */
export function withoutExcused(state: PageState, excuses: Excuse[]): PageState {
  if (excuses.length === 0) return state;
  const keep = (nodes: PageElement[]): PageElement[] => nodes.flatMap(node => excusedElement(node, excuses) ?? []);
  // The root's own texts stand in elements that React does not own.
  const tree = excusedNodes(state.tree, excuses, false);
  return {...state, tree, portals: keep(state.portals), hoisted: keep(state.hoisted), resources: keep(state.resources)};
}

function excusedNodes(nodes: PageNode[], excuses: Excuse[], dropsTexts: boolean): PageNode[] {
  const kept: PageNode[] = [];
  for (const node of nodes) {
    const left = typeof node === 'string' ? (dropsTexts ? undefined : node) : excusedElement(node, excuses);
    if (typeof left === 'string' && typeof kept.at(-1) === 'string') kept[kept.length - 1] += left;
    else if (left !== undefined) kept.push(left);
  }
  return kept;
}

function excusedElement(element: PageElement, excuses: Excuse[]): PageElement | undefined {
  const {path} = element;
  const own = excuses.filter(excuse => excuse.path === path).map(({reason}) => reason);
  const coversSubtree = ({reason, path: top}: Excuse): boolean =>
    reason !== 'suppressed' && reason !== 'late options' && path !== undefined && path.startsWith(top);
  if (excuses.some(coversSubtree)) return undefined;
  // `suppressHydrationWarning` reaches one level: the attributes, the texts and the inner HTML of its element.
  if (own.includes('suppressed')) {
    const owned = element.children.filter(child => typeof child !== 'string' && child.path !== undefined);
    return {...element, attributes: {}, children: excusedNodes(owned, excuses, true)};
  }
  const dropsTexts = excuses.some(({textsOf}) => textsOf === (path ?? ''));
  const kept = {...element, children: excusedNodes(element.children, excuses, dropsTexts)};
  return own.includes('late options') ? withoutChoice(kept) : kept;
}

export function withoutChoice(element: PageElement): PageElement {
  const {'.value': _chosen, '.selected': _isChosen, ...attributes} = element.attributes;
  const children = element.children.map(child => (typeof child === 'string' ? child : withoutChoice(child)));
  return {...element, attributes, children};
}
