import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import type {ClientApp, PageState} from '../browser/types.js';
import {bufferedPlan} from '../plan.js';
import type {PageRenders} from '../page-renders.js';
import {hasFailures, isComplete} from '../server/server.js';
import {withoutChoice} from './excused.js';
import {withoutFailedBoundaries} from './failed-boundaries.js';
import {withoutTransitionAttributes} from './markup.js';
import {includes, listMismatch, type Mismatch, subtract, treeFailure, treeMismatch} from './page-diff.js';
import type {Check, Failure, Scenario} from './types.js';
import {WAIVERS} from './waivers.js';

const LEGEND: [string, string] = ['buffered', 'streamed'];

/** The streamed page, once its inline scripts have run, equals the buffered page, but for the boundaries that failed. */
export const dom: Check = {
  name: 'dom',
  async run(scenario) {
    const {renders, plan} = scenario;
    const recordings = [await renders.buffered(), await renders.recording(plan)];
    if (!recordings.every(isComplete)) {
      if (recordings.some(({shellError}) => shellError)) renders.waivers.add(WAIVERS['no shell']);
      return [];
    }
    const [buffered, streamed] = [await renders.parsed(bufferedPlan(renders.entry.keys)), await renders.parsed(plan)];
    if (!buffered || !streamed) return [];
    if (!recordings.some(hasFailures)) return wholePageFailures(scenario, buffered, streamed);
    renders.waivers.add(WAIVERS.failed);
    const isCutOff = recordings[1]?.disconnectedAt !== undefined;
    const trees = withoutFailedBoundaries([buffered.outline, streamed.outline], isCutOff);
    return treeFailures(scenario, trees, !isCutOff && streamed.pending > buffered.pending).map(failure => ({
      ...failure,
      added: true,
    }));
  },
};

/** `renderToString` marks no view transitions. */
function treeFailures(
  {plan, renders}: Scenario,
  [buffered, streamed]: [DomNode[], DomNode[]],
  isPending: boolean,
): Failure[] {
  const expected = plan.renderer === 'string' ? withoutTransitionMarks(buffered) : buffered;
  if (!treeMismatch(expected, streamed)) return [];
  const mismatch = treeMismatch(withoutOpenChoices(expected), withoutOpenChoices(streamed));
  if (!mismatch) {
    renders.waivers.add(WAIVERS['late options']);
    return [];
  }
  const symptom = isPending ? 'a fallback stays on the streamed page' : `the streamed page has other ${mismatch.what}`;
  return [treeFailure(symptom, LEGEND, mismatch)];
}

/** In a select with no `selected` option, the browser chooses whichever option it gets first. */
function withoutOpenChoices(nodes: DomNode[]): DomNode[] {
  const chooses = (node: DomNode): boolean =>
    typeof node !== 'string' && ('selected' in node.attributes || node.children.some(chooses));
  return nodes.map(node => {
    if (typeof node === 'string') return node;
    if (node.tag === 'select' && !chooses(node)) return withoutChoice(node);
    return {...node, children: withoutOpenChoices(node.children)};
  });
}

async function wholePageFailures(scenario: Scenario, buffered: PageState, streamed: PageState): Promise<Failure[]> {
  const failures = treeFailures(scenario, [buffered.tree, streamed.tree], streamed.pending > buffered.pending);
  if (failures.length > 0) return failures;
  // `renderToString` takes no bootstrap options either.
  const isString = scenario.plan.renderer === 'string';
  const mismatch =
    hoistedMismatch(isString ? buffered.hoisted.map(unmarked) : buffered.hoisted, streamed.hoisted) ??
    (isString ? undefined : bootstrapMismatch(buffered, streamed)) ??
    (await resourceMismatch(scenario.renders, buffered, streamed));
  return mismatch
    ? [treeFailure(`the streamed page has other ${mismatch.what}`, LEGEND, mismatch)]
    : orphanFailures(streamed);
}

function hoistedMismatch(buffered: DomElement[], streamed: DomElement[]): Mismatch | undefined {
  return (
    listMismatch('hoisted tags', [buffered.map(unmarked), streamed.map(unmarked)]) ??
    listMismatch('view transition attributes', [buffered, streamed])
  );
}

/** Inside `<noscript>` the markup is text, marks included. */
function withoutTransitionMarks(nodes: DomNode[], inNoscript = false): DomNode[] {
  return nodes.map(node => {
    if (typeof node !== 'string') return unmarked(node);
    return inNoscript ? withoutTransitionAttributes(node) : node;
  });
}

function unmarked(element: DomElement): DomElement {
  const attributes = Object.entries(element.attributes).filter(([name]) => !name.startsWith('vt-'));
  const children = withoutTransitionMarks(element.children, element.tag === 'noscript');
  return {...element, attributes: Object.fromEntries(attributes), children};
}

function orphanFailures({orphans}: PageState): Failure[] {
  if (orphans.length === 0) return [];
  return [
    treeFailure('hidden content is left on the streamed page', LEGEND, {what: 'nodes', expected: [], actual: orphans}),
  ];
}

function bootstrapMismatch(buffered: PageState, streamed: PageState): Mismatch | undefined {
  return listMismatch('bootstrap scripts', [buffered.bootstrap.map(withoutId), streamed.bootstrap.map(withoutId)]);
}

/** Whichever inline script comes first after the shell marks its end with an id. */
function withoutId(script: DomElement): DomElement {
  const {id: _marksTheShell, ...attributes} = script.attributes;
  return {...script, attributes};
}

/** A fallback's resources stay after it has gone, so either page may have more than its content needs. */
async function resourceMismatch(
  renders: PageRenders,
  buffered: PageState,
  streamed: PageState,
): Promise<Mismatch | undefined> {
  const [expected, actual] = [resourcesOf(buffered), resourcesOf(streamed)];
  // Two styles may hold one rule.
  const repeated = subtract(actual, expected).filter(element => element.tag !== 'style' && includes(expected, element));
  let missing = expected.filter(element => !includes(actual, element));
  if (missing.length > 0) {
    const {atRest} = await renders.clientRender((await renders.site()) as ClientApp);
    // After the shell, the server only preloads a stylesheet that `preinit` asks for and no element holds.
    const held = atRest.resources.filter(({tag, path}) => tag !== 'link' || path !== undefined);
    const needed = resourcesOf({...atRest, resources: held});
    missing = missing.filter(
      element => includes(needed, element) || showsImage(streamed.tree, element.attributes['href']),
    );
  }
  return missing.length + repeated.length === 0 ? undefined : {what: 'resources', expected: missing, actual: repeated};
}

function resourcesOf({resources, hints}: PageState): DomElement[] {
  return [...resources, ...hints].map(({tag, attributes, children}) => ({tag, attributes, children}));
}

function showsImage(nodes: DomNode[], source: string | undefined): boolean {
  return nodes.some(node => {
    if (typeof node === 'string' || source === undefined) return false;
    return (node.tag === 'img' && node.attributes['src'] === source) || showsImage(node.children, source);
  });
}
