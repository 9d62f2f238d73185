// Streams and hydrates both sides under the case's schedule, as the `ssr` target does a page.
import {hashOf} from '../../case/hash.js';
import type {Schedule} from '../../case/schedule.js';
import type {Difference} from '../../case/types.js';
import {SYMPTOMS} from '../compiler/symptoms.js';
import type {App} from '../ssr/app/types.js';
import type {Hydration} from '../ssr/browser/types.js';
import {byteFailure} from '../ssr/checks/byte-diff.js';
import {clientMismatch} from '../ssr/checks/client-view.js';
import {isMismatch} from '../ssr/checks/hydration-errors.js';
import {treeFailure} from '../ssr/checks/page-diff.js';
import type {Failure} from '../ssr/checks/types.js';
import {CannotCheck, PageRenders, type PageRendersOptions} from '../ssr/page-renders.js';
import {planOf, type RenderPlan} from '../ssr/plan.js';
import {htmlOf, isComplete} from '../ssr/server/server.js';
import {withoutErrorTexts} from './html.js';

/** What the message of such a difference starts with. */
export const UNDER_SCHEDULE = 'under its schedule';

const NAMES: [string, string] = ['source', 'compiled'];
const OTHER_COURSE = 'React hydrated the compiled page in another way, since fewer of its elements changed';

export interface ScheduledResult {
  difference?: Difference;
  waived?: string;
}

type Found = {check: string; failure: Failure} | {waived: string} | undefined;

export async function compareUnderSchedule(
  apps: [reference: App, subject: App],
  schedule: Schedule,
  options: Omit<PageRendersOptions, 'app'>,
): Promise<ScheduledResult> {
  // Whatever goes wrong in the first one's renders is the reference's doing.
  const reference = new PageRenders({
    ...options,
    app: apps[0],
    enter: phase => options.enter(phase === 'subject' ? 'reference' : phase),
  });
  const subject = new PageRenders({...options, app: apps[1]});
  try {
    const found = await compare(reference, subject, planOf(schedule, reference.entry.keys));
    if (!found || 'waived' in found) return found ?? {};
    const {evidence, ...described} = found.failure;
    return {
      difference: {
        ...described,
        check: found.check,
        symptom: SYMPTOMS.wrongValue,
        added: true,
        fingerprint: hashOf(evidence),
      },
    };
  } catch (error) {
    if (error instanceof CannotCheck) return {waived: 'its schedule cannot be played'};
    throw error;
  } finally {
    for (const renders of [reference, subject]) await renders.close();
  }
}

async function compare(reference: PageRenders, subject: PageRenders, plan: RenderPlan): Promise<Found> {
  const recording = await reference.recording(plan);
  if (!isComplete(recording)) return undefined;
  const texts = [recording, await subject.recording(plan)].map(each => withoutErrorTexts(htmlOf(each))) as [
    string,
    string,
  ];
  if (texts[0] !== texts[1]) {
    // React's own output may differ from one render to the next.
    if (withoutErrorTexts(htmlOf(await reference.repeated(plan))) !== texts[0]) return undefined;
    return {check: 'bytes', failure: byteFailure(`${UNDER_SCHEDULE}, the HTML differs`, {names: NAMES, texts})};
  }
  const expected = (await reference.visit(plan))?.hydration;
  await reference.close();
  const actual = (await subject.visit(plan))?.hydration;
  if (!expected?.quiet || !actual) return undefined;
  const how = {identifierPrefix: reference.entry.identifierPrefix, hasLeftovers: false, skipsContent: true};
  for (const moment of ['atRest', 'clicked'] as const) {
    const mismatch = clientMismatch(expected[moment], actual[moment], how);
    if (!mismatch) continue;
    if (!tookSameCourse(expected, actual)) return {waived: OTHER_COURSE};
    const label = `${UNDER_SCHEDULE}, ${moment === 'atRest' ? 'once hydrated' : 'after its clicks'}`;
    return {check: 'hydration', failure: treeFailure(label, NAMES, mismatch)};
  }
  return undefined;
}

/**
 * An update passes by an element that the compiler has kept. React may then keep a boundary that it would have rendered
 * anew, hear an event that it would have missed, or leave in a controlled field what was typed before it hydrated.
 */
function tookSameCourse(expected: Hydration, actual: Hydration): boolean {
  const courseOf = ({interactions, dropped, errors}: Hydration): string =>
    JSON.stringify([
      interactions.map(({kind, path, heard, turn, racing}) => [kind, path, heard, turn, racing]),
      dropped,
      errors.some(isMismatch),
    ]);
  const hasUnheardEntry = expected.interactions.some(({heard, isControlled}) => heard === 'perhaps' && isControlled);
  return courseOf(expected) === courseOf(actual) && !hasUnheardEntry;
}
