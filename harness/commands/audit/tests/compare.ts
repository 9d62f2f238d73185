import {stripVTControlCharacters} from 'node:util';
import {diffTrees, firstChange} from '../../../execution/tree-diff.js';
import type {TestFinding} from '../types.js';
import {comparePages, type PageComparison} from './noise.js';
import {pageAt} from './pages.js';
import type {Moment, PageTrace, TestEvent} from './protocol.js';

const OUTCOME = 'the outcome';
const ERRORS = 'uncaught errors';
/** Testing Library adds the whole page to an error. */
const SHOWN_ERROR_LINES = 8;
const NO_TRACE: PageTrace = {nodes: [], moments: [], errors: [], drewRandom: false, covered: []};

/** How one run of a test differs from its plain runs, all of which passed. */
export interface TestComparison {
  /** Such as `after click 2 /0/1@class`. */
  places: string[];
  isNoisy: boolean;
  /** Whether the plain runs end with different elements on the page. */
  endsUnsteadily: boolean;
}

interface MomentComparison extends PageComparison {
  label: string;
  isLast: boolean;
  expected: PageComparison['steady'];
}

export function compareRuns(plain: TestEvent[], run: TestEvent): TestComparison {
  if (run.outcome !== 'passed') return {places: [OUTCOME], isNoisy: false, endsUnsteadily: false};
  const traces = plain.map(traceOf);
  const moments = traces.every(trace => isSameTrace(trace, traceOf(run)))
    ? []
    : compareMoments(traces, traceOf(run), true);
  const errors = traces.map(trace => trace.errors.join());
  const throwsOtherwise = new Set(errors).size === 1 && errors[0] !== traceOf(run).errors.join();
  return {
    places: [
      ...(throwsOtherwise ? [ERRORS] : []),
      ...moments.flatMap(({label, places}) => places.map(place => `${label} ${place}`)),
    ],
    isNoisy: moments.some(({noise}) => noise),
    endsUnsteadily: moments.some(({noise, isLast}) => isLast && noise === 'elements'),
  };
}

/** A text or an attribute may agree by chance, in a test with random data. These seldom do. */
export function isBlatant(place: string): boolean {
  return place === OUTCOME || place === ERRORS || place.endsWith('/');
}

/** Whether a run is right at a place. It is not if it failed, or has other elements around there. */
export function isRightAt({places}: TestComparison, place: string): boolean {
  return !places.some(
    other => other === OUTCOME || other === place || (other.endsWith('/') && place.startsWith(other)),
  );
}

export function describeDifference(plain: TestEvent[], run: TestEvent, places: string[]): TestFinding['difference'] {
  const [expected, actual] = [traceOf(plain[0] as TestEvent), traceOf(run)];
  if (run.outcome === 'started')
    return {message: 'it never ends when compiled', detail: '- ends\n+ never ends, or ends its process'};
  const hasPassed = run.outcome === 'passed';
  const moment = compareMoments(plain.map(traceOf), actual, hasPassed).find(({label, places: here}) =>
    here.some(place => !hasPassed || places.includes(`${label} ${place}`)),
  );
  const tree = moment ? diffTrees(moment.expected, moment.steady) : '';
  if (!hasPassed) {
    const message = `it fails when compiled: ${errorOf(run).split('\n', 1)[0]}`;
    return {message, detail: moment ? `  ${moment.label}:\n${tree}` : errorOf(run).replace(/^/gm, '+ ')};
  }
  if (moment) return {message: `${moment.label}: ${firstChange(moment.expected, moment.steady)}`, detail: tree};
  const [before, after] = [expected, actual].map(({errors}) =>
    errors.length > 0 ? `an uncaught ${errors.join(' and ')}` : 'no error',
  );
  return {message: `${before} became ${after}`, detail: `- ${before}\n+ ${after}`};
}

export function errorOf({error = 'it was skipped'}: Pick<TestEvent, 'error'>): string {
  return stripVTControlCharacters(error).trim().split('\n', SHOWN_ERROR_LINES).join('\n').trimEnd();
}

function traceOf({trace}: TestEvent): PageTrace {
  return trace ?? NO_TRACE;
}

function isSameTrace(a: PageTrace, b: PageTrace): boolean {
  return (
    a.nodes.length === b.nodes.length && JSON.stringify([a.moments, a.nodes]) === JSON.stringify([b.moments, b.nodes])
  );
}

function labelOf({when, action, count}: Moment): string {
  if (when === 'end') return 'at the end';
  return when === 'before' && action === 'unmount' && count === 1
    ? 'as the test leaves it'
    : `${when} ${action} ${count}`;
}

/** The moments that every run has. `isWhole` is false for a run that failed, and so stopped early. */
function compareMoments(plain: PageTrace[], trace: PageTrace, isWhole: boolean): MomentComparison[] {
  const timesOf = ({moments}: PageTrace, action: string): number =>
    moments.findLast(moment => moment.action === action)?.count ?? 0;
  // The app may send events itself, and a test may repeat one while it waits. The third of them then means different things.
  const isCounted = (action: string): boolean =>
    plain.every(other => timesOf(other, action) === timesOf(trace, action));
  const isLast = ({when, action}: Moment): boolean => when === 'end' || action === 'unmount';
  const actions = new Set([...new Set(trace.moments.map(({action}) => action))].filter(isCounted));
  const byLabel = plain.map(({moments}) => new Map(moments.map(moment => [labelOf(moment), moment.page])));
  const compared = new Map<string, PageComparison>();
  return trace.moments.flatMap(moment => {
    const label = labelOf(moment);
    const positions = byLabel.map(pages => pages.get(label));
    if (positions.includes(undefined) || !(isWhole ? actions.has(moment.action) : !isLast(moment))) return [];
    const pages = plain.map((other, index) => pageAt(other, positions[index] as number));
    const key = `${positions} ${moment.page}`;
    const comparison = compared.get(key) ?? comparePages(pages, pageAt(trace, moment.page));
    compared.set(key, comparison);
    return [{...comparison, label, isLast: isLast(moment), expected: pages[0] ?? []}];
  });
}
