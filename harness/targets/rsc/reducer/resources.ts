import {reduction} from '../../../shrink/draft.js';
import {entryProperty} from '../../../case/parse.js';
import {resourcesOf} from '../../ssr/outline/resources.js';
import {mentionsOf} from '../../ssr/reducer/mentions.js';
import type {FlightStep} from '../plan.js';
import {rescheduled, scheduleOf} from './steps.js';

/** Drops the resources that nothing reads, with their steps, and gives the others one key. */
export const resources = reduction('resources', function* (draft) {
  const all = resourcesOf(draft.file);
  const list = entryProperty(draft.file, 'resources');
  const unused = all.filter(({key}) => mentionsOf(draft, key).length === 0);
  const isKept = (key: string): boolean => !unused.some(resource => resource.key === key);
  const schedule = scheduleOf(draft).flatMap((step): FlightStep[] => {
    if (!('keys' in step)) return [step];
    return step.keys.some(isKept) ? [{...step, keys: step.keys.filter(isKept)}] : [];
  });
  const removed = list && unused.length === all.length ? [list] : unused.map(({property}) => property);
  if (removed.length > 0) yield [...removed.map(node => draft.remove(node)), ...rescheduled(draft, schedule)];
  const [first, ...others] = all.filter(({key}) => isKept(key));
  for (const {key} of first ? others : [])
    yield mentionsOf(draft, key).map(node => draft.replace(node, `'${first?.key}'`));
});
