import {SEGMENT_ID} from './react-markup.js';

const ELEMENT_NODE = 1;
const COMMENT_NODE = 8;
/** The comments that open a boundary. A `queued` one has its content, and waits for its turn to be revealed. */
export const BOUNDARY = {complete: '$', pending: '$?', queued: '$~', failed: '$!'};
export const BOUNDARY_END = '/$';
const PENDING = new Set([BOUNDARY.pending, BOUNDARY.queued]);
const HOISTABLE_OR_REACTS = new Set(['title', 'meta', 'link', 'style', 'script', 'template']);

export interface Found {
  element: Element;
  /** Whether it is part of a fallback that the server sent. */
  inFallback: boolean;
}

/** The elements that a user can see or that wrap such, in document order. */
export function shownElements(parent: Node = document, inFallback = false, found: Found[] = []): Found[] {
  const open: boolean[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === COMMENT_NODE) {
      const {data} = node as Comment;
      if (data === BOUNDARY_END) open.pop();
      else if (data.startsWith('$')) open.push(PENDING.has(data) || data === BOUNDARY.failed);
    } else if (node.nodeType === ELEMENT_NODE && isShown(node as Element)) {
      const isFallback = inFallback || open.includes(true);
      found.push({element: node as Element, inFallback: isFallback});
      shownElements(node, isFallback, found);
    }
  }
  return found;
}

/** The siblings between the comment that opens a Suspense or Activity boundary and the one that closes it. */
export function nodesOfBoundary(start: Comment): Node[] {
  const nodes: Node[] = [];
  let depth = 0;
  for (let node = start.nextSibling; node; node = node.nextSibling) {
    const data = node.nodeType === COMMENT_NODE ? (node as Comment).data : '';
    if (/^[$&][?~!]?$/.test(data)) depth++;
    else if (/^\/[$&]$/.test(data) && depth-- === 0) break;
    nodes.push(node);
  }
  return nodes;
}

export function countPending(parent: Node = document): number {
  let count = 0;
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === COMMENT_NODE) count += Number(PENDING.has((node as Comment).data));
    else if (node.nodeType === ELEMENT_NODE && isShown(node as Element)) count += countPending(node);
  }
  return count;
}

/** False for what React needs only for streaming, and for the tags that show nothing. */
export function isShown(element: Element): boolean {
  const tag = element.localName;
  if (HOISTABLE_OR_REACTS.has(tag) || SEGMENT_ID.test(element.getAttribute('id') ?? '')) return false;
  return tag !== 'table' || !element.hasAttribute('hidden') || element.attributes.length > 1;
}
