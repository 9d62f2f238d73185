import {hashOf} from '../case/hash.js';
import {parseCase} from '../case/parse.js';
import {TARGETS} from '../targets/index.js';
import type {Signature, Suspect} from './types.js';

/**
 * How many features a shrunk case may have beyond another's and still be that bug. Shrinking sometimes stops
 * short of the smallest case, but a case that needs much more than the other to fail has another cause.
 */
const MAX_EXTRA_FEATURES = 2;

/** The signature of a suspect whose cause is plain without shrinking. */
export function explainedSignature({testCase, difference, repair, edit}: Suspect): Signature | undefined {
  const ofCase = difference.conclusive ? `symptom ${difference.symptom}` : repair && `repair ${repair.name}`;
  const explanation = edit ? `edit ${edit.id}` : ofCase;
  return explanation ? {target: testCase.target, symptom: difference.symptom, features: [], explanation} : undefined;
}

/** The signature of a suspect as it stands. Before shrinking, it has every feature of its cause and many more. */
export async function signatureOf({testCase, difference, change}: Suspect): Promise<Signature> {
  const causes = await TARGETS[testCase.target].loadCauses();
  const features = [...new Set([...causes.features(parseCase(testCase)), ...(difference.signs ?? [])])].sort();
  const onlyCommon = features.every(feature => causes.commonFeatures?.includes(feature));
  return {target: testCase.target, symptom: difference.symptom, features, onlyCommon, change};
}

export function haveSameChange(a: {change?: string[]}, b: {change?: string[]}): boolean {
  return a.change !== undefined && a.change.join() === b.change?.join();
}

/** The same for the compiler and fullstack targets, since one bug of the compiler shows in both. */
export function kindOf({target, symptom, explanation}: Omit<Signature, 'features'>): string {
  return `${TARGETS[target].subject} ${explanation ?? `unexplained ${symptom}`}`;
}

export function idOf(signature: Signature): string {
  const {target, change, explanation, features} = signature;
  const parts = change ? [TARGETS[target].subject, ...change] : [kindOf(signature), ...(explanation ? [] : features)];
  return hashOf(parts.join('\n'), 6);
}

/** Whether `simple` accounts for `other`: it fails alike, and `other` holds all that `simple` needs. */
export function accountsFor(simple: Signature, other: Signature): boolean {
  if (haveSameChange(simple, other)) return TARGETS[simple.target].subject === TARGETS[other.target].subject;
  const changeOtherWords = simple.change && other.change?.every(token => !simple.change?.includes(token));
  if (changeOtherWords || kindOf(simple) !== kindOf(other)) return false;
  if (simple.explanation !== undefined) return true;
  if (simple.onlyCommon && other.onlyCommon === false) return false;
  return simple.features.every(feature => other.features.includes(feature));
}

/** The same, where `other` also holds little more. A large case holds the features of nearly any bug. */
export function closelyAccountsFor(simple: Signature, other: Signature): boolean {
  const isClose = other.features.length - simple.features.length <= MAX_EXTRA_FEATURES;
  return accountsFor(simple, other) && (isClose || haveSameChange(simple, other));
}
