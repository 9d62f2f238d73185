import {SEGMENT_ID} from './react-markup.js';

const ELEMENT_NODE = 1;
const COMMENT_NODE = 8;
/** Waiting for content, or for its turn to be revealed. */
const PENDING = new Set(['$?', '$~']);
const FAILED = '$!';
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
      if (data === '/$') open.pop();
      else if (data.startsWith('$')) open.push(PENDING.has(data) || data === FAILED);
    } else if (node.nodeType === ELEMENT_NODE && isShown(node as Element)) {
      const isFallback = inFallback || open.includes(true);
      found.push({element: node as Element, inFallback: isFallback});
      shownElements(node, isFallback, found);
    }
  }
  return found;
}

export function shownButtons(): Found[] {
  if (document.getElementsByTagName('button').length === 0) return [];
  return shownElements().filter(({element}) => element.localName === 'button');
}

export function countPending(parent: Node = document): number {
  let count = 0;
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === COMMENT_NODE) count += Number(PENDING.has((node as Comment).data));
    else if (node.nodeType === ELEMENT_NODE && isShown(node as Element)) count += countPending(node);
  }
  return count;
}

function isShown(element: Element): boolean {
  const tag = element.localName;
  if (HOISTABLE_OR_REACTS.has(tag) || SEGMENT_ID.test(element.getAttribute('id') ?? '')) return false;
  return tag !== 'table' || !element.hasAttribute('hidden') || element.attributes.length > 1;
}
