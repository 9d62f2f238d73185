import {snapshotTag} from '../../../../execution/in-page/snapshot.js';
import type {PageElement, PageNode} from '../types.js';
import {Commit, type Place} from './commit.js';
import {TAG} from './fibers.js';
import {isForeign, isLeftOver} from './origins.js';
import {BOUNDARY_END} from './walk.js';

export const BOUNDARY_TAG = '#boundary';

const [ELEMENT_NODE, TEXT_NODE, COMMENT_NODE] = [1, 3, 8];
/** The comments by which a boundary says that it renders `<html>`, `<head>` or `<body>`. React 19.1 writes a number. */
const PREAMBLE_MARKER = /^(?:html|head|body|[1-7])$/;
/** What the server writes in place of an action that is a function, by the prop that holds the function. */
const ACTION_ATTRIBUTES = {
  action: ['action', 'method', 'enctype', 'target'],
  formAction: ['formaction', 'formmethod', 'formenctype', 'formtarget', 'name'],
};

/**
 * What is inside `parent`, as plain data. Before React has committed anything, each boundary becomes an element. After
 * that, each element has its path, and the content of portals goes to `portals`.
 */
export function snapshotPage(parent: Node, commit: Commit | undefined, portals: PageElement[]): PageNode[] {
  const top: PageNode[] = [];
  const open: PageElement[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    const nodes = open.at(-1)?.children ?? top;
    const type = child.nodeType;
    if (type === TEXT_NODE && (child as Text).data !== '') nodes.push((child as Text).data);
    else if (type === COMMENT_NODE && !commit) readComment((child as Comment).data, nodes, open);
    else if (type === ELEMENT_NODE && !isPassedOver(child as Element, commit)) {
      const place = commit?.byNode.get(child);
      const isPortalled =
        place && place.fiber.tag === TAG.element && Commit.hostAround(place)?.fiber.tag === TAG.portal;
      (isPortalled ? portals : nodes).push(snapshotOne(child as Element, place, commit, portals));
    }
  }
  return top;
}

function isPassedOver(element: Element, commit: Commit | undefined): boolean {
  return isForeign(element) || isLeftOver(element) || (commit !== undefined && isActionField(element, commit));
}

function snapshotOne(
  element: Element,
  place: Place | undefined,
  commit: Commit | undefined,
  portals: PageElement[],
): PageElement {
  const {tag, attributes} = snapshotTag(element);
  const children = snapshotPage(element, commit, portals);
  // The parser fills a template's content, and React its children.
  if (tag === 'template') children.push(...snapshotPage((element as HTMLTemplateElement).content, commit, portals));
  if (!place) return {tag, attributes, children};
  for (const [prop, names] of Object.entries(ACTION_ATTRIBUTES)) {
    if (typeof place.props[prop] === 'function') for (const name of names) delete attributes[name];
  }
  return {tag, attributes, children, path: place.path};
}

function readComment(data: string, nodes: PageNode[], open: PageElement[]): void {
  if (data === BOUNDARY_END) open.pop();
  else if (/^\$[?~!]?$/.test(data)) {
    const boundary = {tag: BOUNDARY_TAG, attributes: {state: data}, children: []};
    nodes.push(boundary);
    open.push(boundary);
  } else if (PREAMBLE_MARKER.test(data)) for (const {attributes} of open) attributes['preamble'] = '';
}

/** The hidden fields with which a server action works before hydration. They stand in its form or button, or after its input. */
function isActionField(element: Element, commit: Commit): boolean {
  const isStray = (node: Element): boolean =>
    node.localName === 'input' && node.getAttribute('type') === 'hidden' && !commit.byNode.has(node);
  if (!isStray(element)) return false;
  let before = element.previousElementSibling;
  while (before && isStray(before)) before = before.previousElementSibling;
  return [before, element.parentElement].some(owner => {
    const props = owner && commit.byNode.get(owner)?.props;
    return Object.keys(ACTION_ATTRIBUTES).some(name => typeof props?.[name] === 'function');
  });
}

/** The nodes with each boundary replaced by its content, and adjacent texts joined. */
export function withoutBoundaries(nodes: PageNode[], flat: PageNode[] = []): PageNode[] {
  for (const node of nodes) {
    if (typeof node === 'string' && typeof flat.at(-1) === 'string') flat[flat.length - 1] += node;
    else if (typeof node === 'string') flat.push(node);
    else if (node.tag === BOUNDARY_TAG) withoutBoundaries(node.children, flat);
    else flat.push({...node, children: withoutBoundaries(node.children)});
  }
  return flat;
}
