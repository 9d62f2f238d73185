import type {DomNode} from '../../../execution/in-page/snapshot.js';
import type {PageTrace} from './protocol.js';

/** What `useId` gives, in each version of React. */
const REACT_ID = /:r[\da-v]+:|«r[\da-v]+»|_r_[\da-v]+_/g;
const HOLDS_IDS =
  /^(?:id|for|form|list|headers|popovertarget|aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

const pagesByTrace = new WeakMap<PageTrace, Map<number, DomNode[]>>();

/**
 * The page whose top node is at a position. Its ids are numbered afresh in the order in which they appear. Ids come from
 * counters, which every earlier render and test moves, so all that they say is which element refers to which.
 */
export function pageAt(trace: PageTrace, position: number): DomNode[] {
  const pages = pagesByTrace.get(trace) ?? new Map<number, DomNode[]>();
  pagesByTrace.set(trace, pages);
  if (!pages.has(position)) {
    const top = expand(trace, position, numberer());
    pages.set(position, typeof top === 'string' ? [top] : top.children);
  }
  return pages.get(position) as DomNode[];
}

function numberer(): (id: string) => string {
  const numbers = new Map<string, number>();
  return id => `#${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size}`;
}

function expand(trace: PageTrace, position: number, numberOf: (id: string) => string): DomNode {
  const node = trace.nodes[position] ?? '';
  if (typeof node === 'string') return node.replace(REACT_ID, numberOf);
  const [tag, attributes, children] = node;
  const renumbered = Object.entries(attributes).map(([name, value]) => [
    name,
    HOLDS_IDS.test(name)
      ? value.replace(/\S+/g, id => (/\d/.test(id) || id.match(REACT_ID) ? withNumber(id, numberOf) : id))
      : value.replace(REACT_ID, numberOf),
  ]);
  return {
    tag,
    attributes: Object.fromEntries(renumbered),
    children: children.map(child => expand(trace, child, numberOf)),
  };
}

function withNumber(id: string, numberOf: (id: string) => string): string {
  return id.match(REACT_ID) ? id.replace(REACT_ID, numberOf) : numberOf(id);
}
