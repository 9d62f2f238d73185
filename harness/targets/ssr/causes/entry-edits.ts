import * as t from '@babel/types';
import {entryProperty} from '../../../case/parse.js';
import type {Step} from '../../../case/schedule.js';
import {propertyName} from '../../../syntax/names.js';
import {fieldsOf} from '../outline/resources.js';

export function hasStep(file: t.File, ...steps: string[]): boolean {
  const list = entryProperty(file, 'schedule')?.value;
  return t.isArrayExpression(list) && list.elements.some(step => t.isStringLiteral(step) && steps.includes(step.value));
}

export function prerenders(file: t.File): boolean {
  return hasStep(file, 'render prerender', 'render prerender-web');
}

export function usesWebStream(file: t.File): boolean {
  return hasStep(file, 'render readable', 'render edge', 'render readable-node', 'render prerender-web');
}

/** Whether something may cut the render short: a step, or the page's own signal. */
export function mayAbort(file: t.File): boolean {
  return (
    hasStep(file, 'abort', 'disconnect') || fieldsOf(file, 'options').some(field => propertyName(field) === 'signal')
  );
}

/** False when the entry point has no such option. */
export function dropOption(file: t.File, name: string): boolean {
  const options = entryProperty(file, 'options')?.value;
  if (!t.isObjectExpression(options) || !options.properties.some(field => propertyName(field) === name)) return false;
  options.properties = options.properties.filter(field => propertyName(field) !== name);
  return true;
}

/** Rewrites each step of the schedule, and drops those that become empty. False when none changes. */
export function rewriteSteps(file: t.File, rewrite: (step: string) => string): boolean {
  const list = entryProperty(file, 'schedule')?.value;
  if (!t.isArrayExpression(list)) return false;
  const steps = list.elements.flatMap(element => (t.isStringLiteral(element) ? [element.value] : []));
  if (steps.every(step => rewrite(step) === step)) return false;
  list.elements = steps
    .map(rewrite)
    .filter(Boolean)
    .map(step => t.stringLiteral(step));
  return true;
}

export function dropSteps(file: t.File, ...kinds: Step['kind'][]): boolean {
  return rewriteSteps(file, step => (kinds.some(kind => step.split(' ')[0] === kind) ? '' : step));
}
