import * as t from '@babel/types';
import {entryProperty} from '../../../../case/parse.js';
import {reduction} from '../../../../shrink/draft.js';
import {propertyName} from '../../../../syntax/names.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {entryList} from '../fixture.js';

/** Drops user events, and makes plain what they type and choose. */
export const events = reduction('events', function* (draft) {
  const [property, lists] = [entryProperty(draft.file, 'events'), entryList(draft.file, 'events')];
  if (!property || !lists) return;
  const all = lists.elements.flatMap(list => (t.isArrayExpression(list) ? list.elements.filter(event => !!event) : []));
  yield {batch: all.toReversed().map(event => [draft.remove(event)]), likely: true};
  // Without `events`, the page clicks every button. That is simpler only if the events do the same.
  yield [draft.remove(property)];
  for (const field of nodesOf(lists)) {
    if (!t.isObjectProperty(field)) continue;
    if (t.isNumericLiteral(field.value)) yield* ['0', '1'].map(number => [draft.replace(field.value, number)]);
    if (t.isStringLiteral(field.value) && propertyName(field) === 'text') {
      const texts = ['a', [...field.value.value][0] ?? ''];
      yield* texts.map(text => [draft.replace(field.value, JSON.stringify(text))]);
    }
  }
});
