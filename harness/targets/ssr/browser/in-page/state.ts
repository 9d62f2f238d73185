import type {DomElement, DomNode} from '../../../../execution/in-page/snapshot.js';
import type {PageElement, PageState, Site} from '../types.js';
import type {Commit} from './commit.js';
import {isReactScript, SEGMENT_ID, unescapeRawText, withoutActionNumbers} from './react-markup.js';
import {snapshotPage, withoutBoundaries} from './snapshot.js';
import {canonicalStyle, rulesOf} from './styles.js';
import {countPending} from './walk.js';

const MARKER_ID = /(?:[BP]:[0-9a-f]+|R[_»])$/;
const MARKER_ATTRIBUTE = /^data-(?:dgst|hash|msg|stck|stack|cstck)$/;
const HINTS = new Set(['preload', 'modulepreload', 'preconnect', 'dns-prefetch']);

type Place = 'tree' | 'nowhere' | 'hoisted' | 'resources' | 'hints' | 'bootstrap' | 'orphans';

export function stateOfPage(site: Site, commit?: Commit): PageState {
  const state: PageState = {
    tree: [],
    outline: [],
    portals: [],
    hoisted: [],
    resources: [],
    hints: [],
    bootstrap: [],
    orphans: [],
    pending: commit ? 0 : countPending(),
  };
  const portals: PageElement[] = [];
  const nodes = sortOut(snapshotPage(document, commit, portals), site, state);
  state.portals = sortOut(portals, site, state) as PageElement[];
  if (commit) state.tree = nodes;
  else [state.tree, state.outline] = [withoutBoundaries(nodes), nodes];
  return state;
}

/** Gives the nodes that belong where they stand, and files the others in `state`. */
function sortOut(nodes: DomNode[], site: Site, state: PageState): DomNode[] {
  const kept: DomNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string') {
      if (typeof kept.at(-1) === 'string') kept[kept.length - 1] += node;
      else kept.push(node);
      continue;
    }
    // With scripts on, this element's markup is one text. Its separators are for the `separators` check.
    if (node.tag === 'noscript')
      node.children = node.children.map(child =>
        typeof child === 'string' ? child.replaceAll('<!-- -->', '') : child,
      );
    const place = placeOf(node, site);
    if (place === 'nowhere') continue;
    const element = {...node, attributes: attributesOf(node), children: sortOut(node.children, site, state)};
    if (place === 'tree') kept.push(element);
    else if (place !== 'resources') state[place].push(element);
    else state.resources.push(...(element.tag === 'style' ? splitStyle(unhidden(element)) : [unhidden(element)]));
  }
  return kept;
}

function attributesOf({attributes}: DomElement): Record<string, string> {
  const {style, nonce: _hiddenByBrowsers, ...rest} = attributes;
  // Each renderer hashes the place of a `useActionState` in its own way.
  if (rest['name'] === '$ACTION_KEY' && rest['value']?.startsWith('k')) rest['value'] = rest['.value'] = 'k';
  if (rest['name']) rest['name'] = withoutActionNumbers(rest['name']);
  const canonical = style === undefined ? '' : canonicalStyle(style);
  return canonical === '' ? rest : {...rest, style: canonical};
}

function placeOf(element: DomElement, {entry, hoists}: Site): Place {
  const {tag, attributes} = element;
  if (/^(?:\w+:)?template$/.test(tag) && isMarker(element)) return 'nowhere';
  if (tag === 'table' && 'hidden' in attributes && isBareWrapper(element)) return 'nowhere';
  if (isSegment(element)) return 'orphans';
  if (tag === 'script') {
    const text = textOf(element);
    if (entry.bootstrap.includes(attributes['src'] ?? unescapeRawText(text))) return 'bootstrap';
    if (isReactScript(text)) return 'nowhere';
  }
  return hoists && !('itemprop' in attributes) ? hoistedPlaceOf(element) : 'tree';
}

function hoistedPlaceOf({tag, attributes}: DomElement): Place {
  if (tag === 'title' || tag === 'meta') return 'hoisted';
  if (tag === 'script') return 'async' in attributes && 'src' in attributes ? 'resources' : 'tree';
  if (tag === 'style' || (tag === 'link' && attributes['rel'] === 'stylesheet')) {
    return 'data-precedence' in attributes ? 'resources' : 'tree';
  }
  if (tag !== 'link') return 'tree';
  const {rel = '', as} = attributes;
  if (rel === 'expect' || (rel === 'preload' && as === 'style')) return 'nowhere';
  return HINTS.has(rel) ? 'hints' : 'hoisted';
}

/** The empty template that marks a boundary, a missing segment or the end of the shell. */
function isMarker({attributes, children}: DomElement): boolean {
  const isReacts = ([name, value]: [string, string]): boolean =>
    name === 'id' ? MARKER_ID.test(value) : MARKER_ATTRIBUTE.test(name);
  return children.length === 0 && Object.entries(attributes).every(isReacts);
}

/** What stays of `<table hidden>` once the rows or cells that it carried have moved. */
function isBareWrapper({attributes, children}: DomElement): boolean {
  const isEmptyBody = (child: DomNode): boolean =>
    typeof child !== 'string' && child.tag === 'tbody' && child.children.length === 0 && !('id' in child.attributes);
  return Object.keys(attributes).length === 1 && children.every(isEmptyBody);
}

function isSegment(element: DomElement): boolean {
  if (SEGMENT_ID.test(element.attributes['id'] ?? '')) return true;
  if (element.tag !== 'table' || !('hidden' in element.attributes)) return false;
  const holdsSegment = (node: DomNode): boolean =>
    typeof node !== 'string' && (SEGMENT_ID.test(node.attributes['id'] ?? '') || node.children.some(holdsSegment));
  return holdsSegment(element);
}

/** React hides a resource along with any one of the trees that share it. That changes nothing, since a resource never shows. */
function unhidden(resource: DomElement): DomElement {
  const {style, ...others} = resource.attributes;
  return style === 'display: none' ? {...resource, attributes: others} : resource;
}

/** React joins the styles of one precedence that it flushes together. */
function splitStyle(element: DomElement): DomElement[] {
  const {'data-href': _joined, ...attributes} = element.attributes;
  return rulesOf(unescapeRawText(textOf(element))).map(rule => ({...element, attributes, children: [rule]}));
}

function textOf({children}: DomElement): string {
  return children.filter(child => typeof child === 'string').join('');
}
