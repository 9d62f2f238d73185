import * as t from '@babel/types';
import {entryProperty} from '../../../../case/parse.js';
import {reduction} from '../../../../shrink/draft.js';
import {entryList} from '../fixture.js';

/** Drops renders, each with its events, and the optional fields of the entry point. */
export const renders = reduction('renders', function* (draft) {
  const steps = entryList(draft.file, 'sequentialRenders')?.elements ?? [];
  const events = entryList(draft.file, 'events')?.elements ?? [];
  const without = (index: number): t.Node[] => [steps[index], events[index]].filter(node => !!node);
  const indexes = [...steps.keys()];
  const drop = (dropped: number[]): ReturnType<typeof draft.remove>[] =>
    dropped.flatMap(without).map(node => draft.remove(node));

  // Most failures need one render, or two in a row.
  if (steps.length > 2) yield drop(indexes.slice(2));
  if (steps.length > 1) yield {batch: indexes.toReversed().map(index => drop([index]))};
  for (const name of ['isComponent', 'wrapper']) {
    const property = entryProperty(draft.file, name);
    if (property) yield [draft.remove(property)];
  }
});

/** Beside `sequentialRenders`, nothing reads `params`. It is emptied now, and filled again at the end. */
export const unusedParams = reduction('unused params', function* (draft) {
  const params = entryProperty(draft.file, 'params');
  if (!params) return;
  const [first, second] = entryList(draft.file, 'params')?.elements ?? [];
  if (entryProperty(draft.file, 'sequentialRenders')) yield [draft.replace(params.value, '[]')];
  else if (t.isObjectExpression(first) && second) yield [draft.replace(params.value, `[${draft.text(first)}]`)];
});
