import type {Pool} from '../../execution/processes/pool.js';
import {InputError} from '../../case/errors.js';
import type {Case, CheckResult, Compilation, Difference} from '../../case/types.js';
import type {CorpusEntry} from '../../corpus/types.js';
import type {Subjects} from '../../subjects/types.js';
import type {CheckSettings} from '../../targets/types.js';
import type {Triage} from '../../triage/triage.js';
import type {Checker} from '../../triage/types.js';
import type {Component} from './component.js';
import type {PropSource} from './given-props.js';
import {sequenceAt} from './sequence/generate.js';
import {printCase} from './sequence/print-case.js';
import type {Sequence} from './sequence/types.js';
import {impossibleField, membersOf, unionOf, withoutField} from './shape.js';

/** What all the components of one audit share. */
export interface AuditContext {
  pool: Pool;
  settings: CheckSettings;
  seed: number;
  /** Sequences per component. */
  runs: number;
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
  sequence: Sequence;
  difference: Difference;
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
  /** The sequence that differs, after which no more are run. */
  failure?: Failure;
}

/** Failures that do not depend on the props, so trying more sequences is pointless. */
const HOPELESS = /does not (?:load|build)/;
/** Props that extend an element's allow children, even when that element is an `<input>`. */
const TAKES_NO_CHILDREN = /is a void element tag|do not pass children|Can only set one of `children`/;
/** We give up on a component after this many sequences that cannot be judged, since each can take seconds. */
const MAX_INVALID = 3;

export function caseOf(component: Component, sequence: Sequence, path: string): Case {
  return {path, source: printCase(component, sequence, path), target: 'compiler'};
}

/** Checks one component under generated sequences, until one differs. */
export async function checkComponent(
  component: Component,
  props: PropSource,
  casePath: string,
  context: AuditContext,
): Promise<SequenceResults> {
  const results: SequenceResults = {sequences: 0, rendered: 0, renders: {uncompiled: 0, compiled: 0}, problems: []};
  // We drop each variant of the props that requires a value we cannot make. Rendering without that prop could show a
  // difference that no real caller would meet.
  let shape = props.whole ? props.shape : unionOf(membersOf(props.shape).filter(variant => !impossibleField(variant)));
  if (shape.kind === 'unknown') {
    return {
      ...results,
      problems: [`the type of the prop '${impossibleField(props.shape)?.name}' is too hard to make values for`],
    };
  }
  for (let index = 0; index < context.runs && index - results.sequences < MAX_INVALID; index++) {
    context.onStep?.(`sequence ${index + 1} of ${context.runs}`);
    const sequence = sequenceAt(shape, context.seed, index, props.whole);
    const result = await check(caseOf(component, sequence, casePath), context);
    record(results, result);
    const [difference] = result.differences;
    if (difference) return {...results, failure: {sequence, difference}};
    if (result.verdict === 'skipped' || HOPELESS.test(result.reason ?? '')) break;
    if (TAKES_NO_CHILDREN.test(result.activity?.threw ?? '')) shape = withoutField(shape, 'children');
  }
  return results;
}

async function check(testCase: Case, {pool, settings}: AuditContext): Promise<CheckResult> {
  try {
    return await pool.check({testCase, settings: {...settings, coverage: true}});
  } catch (error) {
    // A module that does not load stops this component alone.
    if (error instanceof InputError) return {verdict: 'skipped', differences: [], reason: error.message};
    throw error;
  }
}

function record(results: SequenceResults, {verdict, reason, activity, compilation}: CheckResult): void {
  const problem = reason ?? activity?.threw;
  if (problem !== undefined) results.problems.push(problem);
  if (verdict === 'error') results.harnessError ??= reason;
  if (verdict !== 'same' && verdict !== 'differs') return;
  results.sequences++;
  if (activity?.unanswered) results.unanswered = [...new Set([...(results.unanswered ?? []), ...activity.unanswered])];
  results.compilation ??= compilation;
  if (!activity?.rendered) return;
  results.rendered++;
  results.covered = [...new Set([...(results.covered ?? []), ...(activity.covered ?? [])])];
  results.renders.uncompiled += activity.renders.reference;
  results.renders.compiled += activity.renders.subject;
}
