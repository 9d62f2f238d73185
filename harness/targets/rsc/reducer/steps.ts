import * as t from '@babel/types';
import {entryProperty} from '../../../case/parse.js';
import {readPragmas, withPragmas} from '../../../case/pragmas.js';
import {type Draft, reduction} from '../../../shrink/draft.js';
import type {Change} from '../../types.js';
import type {FlightStep} from '../plan.js';
import {printFlightSchedule, readFlightSchedule} from '../schedule.js';

export function scheduleOf(draft: Draft): FlightStep[] {
  return readFlightSchedule(draft.testCase.path, draft.file) ?? [];
}

export function rescheduled(draft: Draft, schedule: readonly FlightStep[]): Change {
  const property = entryProperty(draft.file, 'schedule');
  return property ? [draft.replace(property.value, printFlightSchedule(schedule))] : [];
}

/** Drops steps, and makes those that stay plain. `render` stays, since a case without it is tried in every flavour. */
export const steps = reduction('steps', function* (draft) {
  const schedule = scheduleOf(draft);
  const list = entryProperty(draft.file, 'schedule')?.value;
  if (!t.isArrayExpression(list)) return;
  yield rescheduled(draft, [{kind: 'render', flavour: 'node'}]);
  yield rescheduled(
    draft,
    schedule.filter(({kind}) => kind === 'render' || kind === 'hold modules'),
  );
  yield {
    batch: list.elements.flatMap((element, index) =>
      element && schedule[index]?.kind !== 'render' ? [[draft.remove(element)]] : [],
    ),
  };
  for (const [index, step] of schedule.entries()) {
    for (const plainer of plainerSteps(step)) yield rescheduled(draft, schedule.with(index, plainer));
  }
});

/** Production is the plainer build. The pragma stays, since a case without it is tried in both. */
export const productionBuild = reduction('production build', function* (draft) {
  const pragmas = readPragmas(draft.testCase);
  if (pragmas.build === 'development') yield withPragmas(draft.source, {...pragmas, build: 'production'});
});

function plainerSteps(step: FlightStep): FlightStep[] {
  if (step.kind === 'render')
    return [
      {...step, flavour: 'node'},
      {...step, flavour: 'edge'},
    ];
  if (step.kind === 'abort now') return [{kind: 'abort'}];
  if ('bytes' in step)
    return step.bytes > 1
      ? [
          {...step, bytes: 1},
          {...step, bytes: step.bytes >> 1},
        ]
      : [];
  if ('names' in step) return step.names.length > 1 ? step.names.map(name => ({...step, names: [name]})) : [];
  if (!('keys' in step)) return [];
  const fewer =
    step.keys.length > 1 ? step.keys.map(key => ({...step, keys: step.keys.filter(other => other !== key)})) : [];
  return step.kind === 'settle' && step.gap !== 'none' ? [{...step, gap: 'none'}, ...fewer] : fewer;
}

/** Node's is the plainest flavour, and the browser's the least plain. */
export function flavourWeight(node: t.Node): number {
  return t.isStringLiteral(node) ? ['render edge', 'render browser'].indexOf(node.value) + 1 : 0;
}
