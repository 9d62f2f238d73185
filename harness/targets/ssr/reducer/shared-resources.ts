import {keepResources} from '../../../case/schedule.js';
import {reduction} from '../../../shrink/draft.js';
import {resourcesOf} from '../outline/resources.js';
import {rescheduled, scheduleOf} from './entry.js';
import {renamedMentions} from './mentions.js';

/** Lets the readers of one resource read another. */
export const sharedResources = reduction('shared resources', function* (draft) {
  const resources = resourcesOf(draft.file);
  for (const dropped of resources) {
    const others = resources.filter(other => other !== dropped).map(({key}) => key);
    const schedule = rescheduled(draft, keepResources(scheduleOf(draft), others));
    for (const key of others.slice(0, 3)) {
      yield [draft.remove(dropped.property), ...renamedMentions(draft, dropped.key, key), ...schedule];
    }
  }
});
