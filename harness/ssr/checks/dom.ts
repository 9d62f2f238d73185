import type {DomElement, DomNode} from '../../runtime/in-page/snapshot.js';
import type {ClientApp, PageState} from '../browser/types.js';
import {bufferedPlan} from '../plan.js';
import type {Study} from '../study.js';
import {distinct, includes, listMismatch, type Mismatch, treeFailure, treeMismatch} from './page-diff.js';
import {isFlawless} from './recordings.js';
import type {Check, Failure} from './types.js';

const LEGEND: [string, string] = ['buffered', 'streamed'];

/** The streamed page, once its inline scripts have run, equals the buffered page. */
export const dom: Check = {
  name: 'dom',
  async run({study, plan}) {
    if (!isFlawless(await study.buffered()) || !isFlawless(await study.recording(plan))) return [];
    const [buffered, streamed] = [await study.parsed(bufferedPlan(study.entry.keys)), await study.parsed(plan)];
    if (!buffered || !streamed) return [];
    const tree = treeMismatch(buffered.tree, streamed.tree);
    if (tree && streamed.pending > buffered.pending)
      return [treeFailure('a fallback stays on the streamed page', LEGEND, tree)];
    const mismatch =
      tree ??
      listMismatch('hoisted tags', [buffered.hoisted, streamed.hoisted]) ??
      listMismatch('bootstrap scripts', [buffered.bootstrap.map(withoutId), streamed.bootstrap.map(withoutId)]) ??
      (await resourceMismatch(study, buffered, streamed));
    return mismatch
      ? [treeFailure(`the streamed page has other ${mismatch.what}`, LEGEND, mismatch)]
      : orphanFailures(streamed);
  },
};

function orphanFailures({orphans}: PageState): Failure[] {
  if (orphans.length === 0) return [];
  return [
    treeFailure('hidden content is left on the streamed page', LEGEND, {what: 'nodes', expected: [], actual: orphans}),
  ];
}

/** Whichever inline script comes first after the shell marks its end with an id. */
function withoutId(script: DomElement): DomElement {
  const {id: _marksTheShell, ...attributes} = script.attributes;
  return {...script, attributes};
}

/** A fallback's resources stay after it has gone, so either page may have more than its content needs. */
async function resourceMismatch(study: Study, buffered: PageState, streamed: PageState): Promise<Mismatch | undefined> {
  const [expected, actual] = [buffered, streamed].map(page => [...page.resources, ...page.hints]) as [
    DomElement[],
    DomElement[],
  ];
  const mismatch = listMismatch(
    'resources',
    [expected, actual],
    element => element.tag === 'style' || !includes(expected, element),
  );
  if (!mismatch) return undefined;
  const {atRest} = await study.clientRender((await study.site()) as ClientApp);
  const needed = distinct([...atRest.resources, ...atRest.hints]);
  const isNeeded = (element: DomElement): boolean =>
    !includes(actual, element) && (includes(needed, element) || showsImage(streamed.tree, element.attributes['href']));
  const missing = (mismatch.expected as DomElement[]).filter(isNeeded);
  return missing.length + mismatch.actual.length === 0 ? undefined : {...mismatch, expected: missing};
}

function showsImage(nodes: DomNode[], source: string | undefined): boolean {
  return nodes.some(node => {
    if (typeof node === 'string' || source === undefined) return false;
    return (node.tag === 'img' && node.attributes['src'] === source) || showsImage(node.children, source);
  });
}
