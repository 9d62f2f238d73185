import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {resourcesOf} from '../outline/resources.js';
import {rescheduled, scheduleOf, withKeys} from './entry.js';
import {renamedMentions} from './mentions.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Calls the resources a, b, c in the order of their declaration, which is the order in which they settle by default. */
export const resourceNames = reduction('resource names', function* (draft) {
  const resources = resourcesOf(draft.file);
  if (resources.length > LETTERS.length || resources.some(({property}) => t.isIdentifier(property.value))) return;
  const names = new Map(resources.map(({key}, index) => [key, LETTERS[index] ?? key]));
  const nameOf = (key: string): string => names.get(key) ?? key;
  yield [
    ...resources.flatMap(({key, property}) => [
      draft.replace(property.key, nameOf(key)),
      ...renamedMentions(draft, key, nameOf(key)),
    ]),
    ...rescheduled(draft, withKeys(scheduleOf(draft), nameOf)),
  ];
});
