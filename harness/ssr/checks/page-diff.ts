import type {DomElement, DomNode} from '../../runtime/in-page/snapshot.js';
import {diffTrees, firstChange, printTree} from '../../runtime/tree-diff.js';
import type {Failure} from './types.js';

export interface Mismatch {
  /** Coarse, so that it stays the same while a case shrinks. */
  what: string;
  expected: DomNode[];
  actual: DomNode[];
}

const MAX_PRINTED = 4000;

export function treeMismatch(expected: DomNode[], actual: DomNode[]): Mismatch | undefined {
  if (JSON.stringify(expected) === JSON.stringify(actual)) return undefined;
  const equalWithout = (omits: (key: string) => boolean): boolean => {
    const textOf = (nodes: DomNode[]): string =>
      JSON.stringify(nodes, (key, value) => (omits(key) ? undefined : value));
    return textOf(expected) === textOf(actual);
  };
  if (equalWithout(key => key.startsWith('.'))) return {what: 'form state', expected, actual};
  return {what: equalWithout(key => key === 'attributes') ? 'attributes' : 'nodes', expected, actual};
}

/** Compares as multisets. An extra element is passed over when `excusesExtra` says so. */
export function listMismatch(
  what: string,
  [expected, actual]: [DomElement[], DomElement[]],
  excusesExtra: (element: DomElement) => boolean = () => false,
): Mismatch | undefined {
  const missing = subtract(expected, actual);
  const extra = subtract(actual, expected).filter(element => !excusesExtra(element));
  return missing.length + extra.length === 0 ? undefined : {what, expected: missing, actual: extra};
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

function subtract(elements: DomElement[], others: DomElement[]): DomElement[] {
  const rest = others.map(element => JSON.stringify(element));
  return elements.filter(element => {
    const index = rest.indexOf(JSON.stringify(element));
    if (index !== -1) rest.splice(index, 1);
    return index === -1;
  });
}
