import {keepResources} from '../../../case/schedule.js';
import {reduction} from '../../../shrink/draft.js';
import {resourcesOf} from '../outline/resources.js';
import {rescheduled, scheduleOf} from './entry.js';
import {mentionsOf} from './mentions.js';

/** Drops the resources that nothing reads, with their steps. */
export const unusedResources = reduction('unused resources', function* (draft) {
  const resources = resourcesOf(draft.file);
  const unused = resources.filter(({key}) => mentionsOf(draft, key).length === 0);
  // Settling one that nobody reads can still let time pass, so they are also tried one by one.
  for (const dropped of unused.length > 1 ? [unused, ...unused.map(one => [one])] : unused.map(one => [one])) {
    const kept = resources.filter(resource => !dropped.includes(resource)).map(({key}) => key);
    const schedule = keepResources(scheduleOf(draft), kept);
    yield [...dropped.map(({property}) => draft.remove(property)), ...rescheduled(draft, schedule)];
  }
});
