import {BOUNDARY_TAG, withoutBoundaries} from '../browser/in-page/snapshot.js';
import {BOUNDARY} from '../browser/in-page/walk.js';
import type {PageElement, PageNode} from '../browser/types.js';
import {withoutChoice} from './excused.js';

type Pair<T> = [buffered: T, streamed: T];

const SINGLETONS = ['html', 'head', 'body'];

/**
 * Two outlines as trees, with those boundaries emptied that failed on one page only: one holds its content there and the
 * other its fallback. `isCutOff` makes a boundary that is still pending count as failed.
 */
export function withoutFailedBoundaries(outlines: Pair<PageNode[]>, isCutOff: boolean): Pair<PageNode[]> {
  const [buffered, streamed] = structuredClone(outlines);
  const hasFailed = ({attributes: {state}}: PageElement): boolean =>
    state === BOUNDARY.failed || (isCutOff && state === BOUNDARY.pending);
  const failed = boundaryPairs([buffered, streamed], ([one, other]) => hasFailed(one) !== hasFailed(other));
  for (const boundary of failed.flat())
    boundary.children = boundary.attributes['state'] === BOUNDARY.pending && !isCutOff ? ['(pending)'] : [];
  // A boundary around the document also gives the head, and the attributes of the three.
  if (failed.flat().some(({attributes}) => 'preamble' in attributes)) emptyPreamble([...buffered, ...streamed]);
  for (const nodes of [buffered, streamed]) forgetChoices(nodes, new Set(failed.flat()));
  return [withoutBoundaries(buffered), withoutBoundaries(streamed)];
}

/** The outermost pairs of boundaries that stand in one place on both pages, and that `fit`. */
function boundaryPairs(lists: Pair<PageNode[]>, fit: (pair: Pair<PageElement>) => boolean): Pair<PageElement>[] {
  const [buffered = [], streamed = []] = lists.map(nodes => nodes.filter(node => typeof node !== 'string'));
  return buffered.flatMap((one, index) => {
    const other = streamed[index];
    if (other?.tag !== one.tag) return [];
    const pair: Pair<PageElement> = [one, other];
    return one.tag === BOUNDARY_TAG && fit(pair) ? [pair] : boundaryPairs([one.children, other.children], fit);
  });
}

/** A select whose chosen option never came falls back on another. Tells whether `nodes` hold one of `failed`. */
function forgetChoices(nodes: PageNode[], failed: Set<PageNode>): boolean {
  const holders = nodes
    .filter(node => typeof node !== 'string')
    .filter(node => failed.has(node) || forgetChoices(node.children, failed));
  for (const node of holders) if (node.tag === 'select') Object.assign(node, withoutChoice(node));
  return holders.length > 0;
}

function emptyPreamble(nodes: PageNode[]): void {
  for (const node of nodes) {
    if (typeof node === 'string' || !SINGLETONS.includes(node.tag)) continue;
    node.attributes = {};
    if (node.tag === 'head') node.children = [];
    emptyPreamble(node.children);
  }
}
