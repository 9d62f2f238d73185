import type {Pool} from '../../execution/processes/pool.js';
import {InputError, SubjectError} from '../../case/errors.js';
import type {Case, CheckResult, Compilation, Difference} from '../../case/types.js';
import {isJudged} from '../../case/verdict.js';
import type {CorpusEntry} from '../../corpus/types.js';
import type {Subjects} from '../../subjects/types.js';
import type {CheckSettings} from '../../targets/types.js';
import type {Triage} from '../../triage/triage.js';
import type {Checker} from '../../triage/types.js';
import type {Component} from './component.js';
import {sequenceAt} from './sequence/generate.js';
import {printCase} from './sequence/print-case.js';
import type {Sequence} from './sequence/types.js';
import {impossibleField, possibleProps} from './shape.js';
import type {Surroundings} from './surroundings/index.js';
import {type Placement, suppliedBy} from './surroundings/placement.js';
import {CANNOT_LOAD, mend} from './surroundings/search.js';

/** What all the components of one audit share. */
export interface AuditContext {
  pool: Pool;
  settings: CheckSettings;
  surroundings: Surroundings;
  seed: number;
  /** Sequences per component. */
  runs: number;
  /** The first to run. Those before it have passed already. */
  from?: number;
  baseline?: Subjects;
  /** The user's corpus entries that accept a difference in the user's own code. */
  entries: CorpusEntry[];
  checker: Checker;
  /** Knows the whole corpus. */
  triage: Triage;
  /** Says how far a component's turn has come. */
  onStep?(doing: string): void;
}

export interface Failure {
  /** Its number, and its renders up to the one that differs. */
  index: number;
  sequence: Sequence;
  difference: Difference;
  /** The case of this or a simpler sequence, in the same surroundings, and the settings to check it with. */
  caseOf(sequence: Sequence): Case;
  settings: CheckSettings;
}

/** What a component's sequences showed. */
export interface SequenceResults {
  sequences: number;
  rendered: number;
  renders: {uncompiled: number; compiled: number};
  compilation?: Compilation;
  /** What went wrong without the compiler, once for each sequence in which something did. */
  problems: string[];
  harnessError?: string;
  /** The ids of the functions and branch arms that ran, in sequences that showed something. */
  covered?: string[];
  /** Requests that nothing answered. */
  unanswered?: string[];
  supplied?: string[];
  through?: string[];
  server?: boolean;
  /** The sequence that differs, after which no more are run. */
  failure?: Failure;
}

/** We give up on a component after this many sequences that cannot be judged, since each can take seconds. */
const MAX_INVALID = 3;

/** Checks one component under generated sequences, until one differs. */
export async function checkComponent(
  component: Component,
  casePath: string,
  context: AuditContext,
): Promise<SequenceResults> {
  const {surroundings, seed, runs, from = 0} = context;
  const results: SequenceResults = {sequences: 0, rendered: 0, renders: {uncompiled: 0, compiled: 0}, problems: []};
  const onServer = surroundings.whyOnServer(component);
  if (onServer) return {...results, problems: [onServer], server: true};
  const app = surroundings.appOf(component);
  const settingsFor = ({compileOnly}: Placement): CheckSettings => ({
    ...context.settings,
    app: app.code.app,
    compileOnly,
  });
  const caseFor = (placement: Placement, sequence: Sequence): Case => ({
    path: casePath,
    source: printCase(placement, sequence, casePath),
    target: 'compiler',
  });
  context.onStep?.('finding its surroundings');
  const placements = await surroundings.placementsOf(component, (placement, index, events) => {
    const sequence = (sequenceFor(placement, seed, index) ?? []).map(step => (events ? step : {...step, events: []}));
    return check(caseFor(placement, sequence), {...settingsFor(placement), referenceOnly: true}, context.pool);
  });
  for (let index = from; index < runs && index - from - results.sequences < MAX_INVALID; index++) {
    context.onStep?.(`sequence ${index + 1} of ${runs}`);
    const turn = index % placements.length;
    const found = placements[turn] as Placement;
    // A failed request is worth seeing too.
    const placement = index % 4 === 3 ? {...found, madeUp: undefined} : found;
    // Each placement goes through the kinds of sequence from the first on.
    const sequence = sequenceFor(placement, seed, placements.length > 1 ? Math.floor(index / 2) : index);
    if (!sequence) {
      const {name} = impossibleField(placement.props.shape) ?? {};
      return {...results, problems: [`the type of the prop '${name}' is too hard to make values for`]};
    }
    const settings = settingsFor(placement);
    const result = await check(caseFor(placement, sequence), settings, context.pool);
    const mended = result.verdict === 'differs' ? undefined : mend(found, result, app);
    if (mended) {
      placements[turn] = mended;
      index--;
      continue;
    }
    record(results, result, placement);
    const [difference] = result.differences;
    if (difference) {
      const renders = Number(/^render (\d+)/.exec(difference.message)?.[1] ?? sequence.length);
      const caseOf = (simpler: Sequence): Case => caseFor(placement, simpler);
      return {...results, failure: {index, sequence: sequence.slice(0, renders), difference, settings, caseOf}};
    }
    if (result.verdict === 'skipped' || CANNOT_LOAD.test(result.reason ?? '')) break;
  }
  const failsInPage = from === 0 && results.rendered === 0 && results.problems.length > 0 && !results.harnessError;
  if (!failsInPage || !surroundings.isOnlyUsedOnServer(component)) return results;
  return {...results, problems: ['it is a Server Component: no client module renders it'], server: true};
}

/** Undefined when a required prop can have no value. */
function sequenceFor({props, firstSequence = 0}: Placement, seed: number, index: number): Sequence | undefined {
  const shape = props.whole ? props.shape : possibleProps(props.shape);
  return shape && sequenceAt({...props, shape}, seed, firstSequence + index);
}

async function check(testCase: Case, settings: CheckSettings, pool: Pool): Promise<CheckResult> {
  try {
    return await pool.check({testCase, settings: {...settings, coverage: true}});
  } catch (error) {
    if (error instanceof SubjectError) throw error;
    // A module that does not load stops this component alone.
    if (error instanceof InputError) return {verdict: 'skipped', differences: [], reason: error.message};
    throw error;
  }
}

function joined(known: string[] | undefined, more: string[] = []): string[] | undefined {
  return more.length > 0 ? [...new Set([...(known ?? []), ...more])] : known;
}

function record(
  results: SequenceResults,
  {verdict, reason, activity, compilation}: CheckResult,
  placement: Placement,
): void {
  const problem = reason ?? activity?.threw;
  if (problem !== undefined) results.problems.push(problem);
  if (verdict === 'error') results.harnessError ??= reason;
  if (!isJudged(verdict)) return;
  results.sequences++;
  results.unanswered = joined(results.unanswered, activity?.unanswered);
  results.supplied = joined(results.supplied, suppliedBy(placement));
  results.compilation ??= compilation;
  if (!activity?.rendered) return;
  results.rendered++;
  results.covered = joined(results.covered, activity.covered);
  results.through = joined(results.through, placement.through);
  results.renders.uncompiled += activity.renders.reference;
  results.renders.compiled += activity.renders.subject;
}
