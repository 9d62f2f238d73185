import * as t from '@babel/types';
import {entryProperty} from '../../../case/parse.js';
import type {Step} from '../../../case/schedule.js';
import {reduction} from '../../../shrink/draft.js';
import {resourcesOf} from '../outline/resources.js';
import {rescheduled, scheduleOf} from './entry.js';

/** Drops steps, and makes those that stay plain. */
export const steps = reduction('steps', function* (draft) {
  const schedule = scheduleOf(draft);
  const list = entryProperty(draft.file, 'schedule')?.value;
  if (schedule.length === 0 || !t.isArrayExpression(list)) return;
  yield rescheduled(draft, []);
  yield rescheduled(
    draft,
    schedule.filter(({kind}) => kind === 'pipe' || kind === 'settle'),
  );
  yield {batch: list.elements.flatMap(element => (element ? [[draft.remove(element)]] : []))};
  for (const [index, step] of schedule.entries()) {
    for (const plainer of plainerSteps(step)) yield rescheduled(draft, schedule.with(index, plainer));
  }
});

/** Resources settle in the order of their declaration by default, so declaring them in order makes steps needless. */
export const settlementOrder = reduction('settlement order', function* (draft) {
  const schedule = scheduleOf(draft);
  const resources = resourcesOf(draft.file);
  const settled = schedule.flatMap(step => (step.kind === 'settle' ? step.keys : []));
  const rank = ({key}: {key: string}): number => (settled.includes(key) ? settled.indexOf(key) : settled.length);
  const sorted = resources.toSorted((a, b) => rank(a) - rank(b)).map(({property}) => draft.text(property));
  const reordered = resources.map(({property}, index) => draft.replace(property, sorted[index] ?? ''));
  if (settled.length === 0) return;
  yield [
    ...reordered,
    ...rescheduled(
      draft,
      schedule.filter(({kind}) => kind !== 'settle' && kind !== 'pipe'),
    ),
  ];
  yield [
    ...reordered,
    ...rescheduled(
      draft,
      schedule.filter(({kind}) => kind !== 'settle'),
    ),
  ];
});

function plainerSteps(step: Step): Step[] {
  const plainer: Step[] = [];
  if (step.kind === 'settle' && step.gap !== 'none') plainer.push({...step, gap: 'none'});
  if ('keys' in step && step.keys.length > 1) {
    plainer.push(...step.keys.map(key => ({...step, keys: step.keys.filter(other => other !== key)})));
    plainer.push({...step, keys: step.keys.toSorted()});
  }
  if ('bytes' in step && step.bytes > 1) plainer.push({...step, bytes: 1}, {...step, bytes: step.bytes >> 1});
  if ('target' in step && step.target > 1) plainer.push({...step, target: 1}, {...step, target: step.target - 1});
  if (step.kind === 'type' && step.text !== 'a') plainer.push({...step, text: 'a'});
  if (step.kind === 'update' && step.transition) plainer.push({...step, transition: false});
  if (step.kind === 'resume prerender') plainer.push({kind: 'resume'});
  if (step.kind === 'disconnect') plainer.push({kind: 'abort'});
  if (step.kind === 'render' && step.renderer === 'readable-node') plainer.push({...step, renderer: 'readable'});
  if (step.kind === 'render' && step.renderer === 'prerender-web') plainer.push({...step, renderer: 'prerender'});
  if (step.kind === 'hydrate')
    plainer.push({...step, transition: false}, {...step, data: 'ready'}, {...step, data: 'late'});
  return plainer;
}
