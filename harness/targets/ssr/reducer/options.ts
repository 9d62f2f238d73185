import * as t from '@babel/types';
import {entryProperty} from '../../../case/parse.js';
import {reduction} from '../../../shrink/draft.js';
import {fieldsOf} from '../outline/resources.js';

/** Drops the server renderer's options, or makes a number among them 0. */
export const options = reduction('options', function* (draft) {
  const property = entryProperty(draft.file, 'options');
  if (!property) return;
  yield [draft.remove(property)];
  const fields = fieldsOf(draft.file, 'options');
  if (fields.length > 1) yield {batch: fields.map(field => [draft.remove(field)])};
  for (const {value} of fields) if (t.isNumericLiteral(value)) yield [draft.replace(value, '0')];
});
