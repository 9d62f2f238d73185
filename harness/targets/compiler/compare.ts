import type {DomNode} from '../../execution/in-page/snapshot.js';
import {excerpts, visible} from '../../execution/text.js';
import {diffTrees, firstChange, printTree} from '../../execution/tree-diff.js';
import {effectSequences, firstEffectMismatch} from './effect-logs.js';
import {SYMPTOMS} from './symptoms.js';
import type {Step, Trace} from './trace.js';

const MAX_DETAIL_LINES = 20;
/** How a side's description starts when it threw. */
export const A_THROW = 'a thrown';

export interface Description {
  message: string;
  detail: string;
  expected: string;
  actual: string;
}

/** The earliest place where two traces part. */
export interface Mismatch {
  /** The index of the step. What is compared over the whole run comes after all steps. */
  position: number;
  check: string;
  /** The symptom, should the cache not be to blame. */
  symptom: string;
  describe(): Description;
}

export function firstMismatch(expected: Trace, actual: Trace): Mismatch | undefined {
  for (const [position, step] of expected.steps.entries()) {
    const other = actual.steps[position] ?? {...step, halted: 'ends early'};
    const mismatch = compareSteps(step, other);
    if (mismatch) return {position, check: step.check, ...mismatch};
  }
  const mismatch = compareRest(expected, actual);
  return mismatch && {position: expected.steps.length, check: 'effect', ...mismatch};
}

/** All of a trace that is compared, as text. */
export function traceText({steps, effectLogs, lateLogs, lateErrors}: Trace): string {
  return JSON.stringify([steps, effectSequences(effectLogs), lateLogs, lateErrors]);
}

type Found = Pick<Mismatch, 'symptom' | 'describe'>;

function compareSteps(expected: Step, actual: Step): Found | undefined {
  const {label} = expected;
  if (actual.halted !== expected.halted) {
    const symptom = actual.halted === 'never ends' ? SYMPTOMS.neverEnds : `compiled code ${actual.halted}`;
    return {
      symptom,
      describe: () => describeLines(`${label}: compiled code ${actual.halted}`, ['ends'], [`${actual.halted}`]),
    };
  }
  const thrownBy = (step: Step): string[] => (step.thrown === undefined ? step.errors : [step.thrown, ...step.errors]);
  return (
    compareErrors(label, thrownBy(expected), thrownBy(actual)) ??
    compareLines(`${label}:`, [expected.value ?? 'an element'], [actual.value ?? 'an element']) ??
    compareDom(label, expected.dom, actual.dom) ??
    compareLines(`${label}: the log`, expected.logs, actual.logs)
  );
}

function compareRest(expected: Trace, actual: Trace): Found | undefined {
  const effects = firstEffectMismatch(expected.effectLogs, actual.effectLogs);
  return (
    compareErrors('a timer or promise', expected.lateErrors, actual.lateErrors) ??
    (effects && compareLines('an effect: the log', ...effects)) ??
    compareLines('a timer or promise: the log', expected.lateLogs, actual.lateLogs)
  );
}

function compareErrors(label: string, expected: string[], actual: string[]): Found | undefined {
  if (expected.join() === actual.join()) return undefined;
  const say = (classes: string[]): string =>
    classes.length === 0 ? 'no error' : `${A_THROW} ${classes.join(' and ')}`;
  const message = `${label}: ${say(expected)} became ${say(actual)}`;
  return {
    symptom: throwSymptom(expected, actual),
    describe: () => describeLines(message, [say(expected)], [say(actual)]),
  };
}

function throwSymptom(expected: string[], actual: string[]): string {
  if (actual.includes('ReferenceError') && !expected.includes('ReferenceError')) return SYMPTOMS.referenceError;
  if (expected.length === actual.length) return SYMPTOMS.otherThrow;
  return expected.length < actual.length ? SYMPTOMS.extraThrow : SYMPTOMS.swallowedThrow;
}

function compareDom(label: string, expected: string, actual: string): Found | undefined {
  if (expected === actual) return undefined;
  const describe = (): Description => {
    const [before, after] = [JSON.parse(expected) as DomNode[], JSON.parse(actual) as DomNode[]];
    const message = `${label}: ${firstChange(before, after)}`;
    return {message, detail: diffTrees(before, after), expected: printTree(before), actual: printTree(after)};
  };
  return {symptom: SYMPTOMS.wrongValue, describe};
}

function compareLines(label: string, expected: string[], actual: string[]): Found | undefined {
  const index = (expected.length > actual.length ? expected : actual).findIndex((_, at) => expected[at] !== actual[at]);
  if (index < 0) return undefined;
  const describe = (): Description => {
    const change = excerpts(expected[index] ?? 'nothing', actual[index] ?? 'nothing').join(' became ');
    return describeLines(`${label} ${change}`, expected.slice(index), actual.slice(index));
  };
  return {symptom: SYMPTOMS.wrongValue, describe};
}

function describeLines(message: string, expected: string[], actual: string[]): Description {
  const shown = (lines: string[]): string[] =>
    lines.slice(0, MAX_DETAIL_LINES).map(line => visible(line.slice(0, 2000)));
  const detail = [...shown(expected).map(line => `- ${line}`), ...shown(actual).map(line => `+ ${line}`)].join('\n');
  return {message: visible(message), detail, expected: shown(expected).join('\n'), actual: shown(actual).join('\n')};
}
