import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import {diffTrees, firstChange, printTree} from '../../../execution/tree-diff.js';
import type {Failure} from './types.js';

export interface Mismatch {
  /** Coarse, so that it stays the same while a case shrinks. */
  what: string;
  expected: DomNode[];
  actual: DomNode[];
}

const MAX_PRINTED = 4000;
/** Two trees that are equal without one of these differ in it alone. */
const NARROW_MISMATCHES: [string, (key: string, value: unknown) => boolean][] = [
  ['form state', key => key.startsWith('.')],
  ['view transition attributes', key => key.startsWith('vt-')],
  ['attributes', key => key === 'attributes'],
  ['noscript content', (_, value) => (value as Partial<DomElement>).tag === 'noscript'],
];

export function treeMismatch(expected: DomNode[], actual: DomNode[]): Mismatch | undefined {
  if (JSON.stringify(expected) === JSON.stringify(actual)) return undefined;
  const narrow = NARROW_MISMATCHES.find(([, omits]) => {
    const textOf = (nodes: DomNode[]): string =>
      JSON.stringify(nodes, (key, value) => (omits(key, value) ? undefined : value));
    return textOf(expected) === textOf(actual);
  });
  return {what: narrow?.[0] ?? 'nodes', expected, actual};
}

/** Compares as multisets. An extra element is passed over when `excusesExtra` says so. */
export function listMismatch(
  what: string,
  [expected, actual]: [DomElement[], DomElement[]],
  excusesExtra: (element: DomElement) => boolean = () => false,
): Mismatch | undefined {
  const missing = subtract(expected, actual);
  const extra = subtract(actual, expected);
  return missing.length === 0 && extra.every(excusesExtra) ? undefined : {what, expected: missing, actual: extra};
}

export function includes(elements: DomElement[], element: DomElement): boolean {
  const key = JSON.stringify(element);
  return elements.some(other => JSON.stringify(other) === key);
}

export function distinct(elements: DomElement[]): DomElement[] {
  return [...new Map(elements.map(element => [JSON.stringify(element), element])).values()];
}

/** `legend` names the two sides, expected first. */
export function treeFailure(symptom: string, legend: [string, string], {expected, actual}: Mismatch): Failure {
  const diff = diffTrees(expected, actual);
  return {
    symptom,
    message: `${symptom}: ${firstChange(expected, actual)}`,
    detail: `- ${legend[0]}\n+ ${legend[1]}\n\n${diff}`,
    expected: printTree(expected).slice(0, MAX_PRINTED),
    actual: printTree(actual).slice(0, MAX_PRINTED),
    evidence: diff,
  };
}

export function plainFailure(symptom: string, detail = symptom): Failure {
  return {symptom, message: symptom, detail, evidence: detail};
}

/** Says which page failed, before a symptom such as "hydrates with a mismatch". */
export function ofPage(name: string, failure: Failure): Failure {
  return {...failure, symptom: `${name} ${failure.symptom}`, message: `${name} ${failure.message}`};
}

export function subtract(elements: DomElement[], others: DomElement[]): DomElement[] {
  const rest = others.map(element => JSON.stringify(element));
  return elements.filter(element => {
    const index = rest.indexOf(JSON.stringify(element));
    if (index !== -1) rest.splice(index, 1);
    return index === -1;
  });
}
