import {entryProperty} from '../../../../case/parse.js';
import {reduction} from '../../../../shrink/draft.js';
import {insertAt} from '../../../../shrink/edits.js';
import {startOf} from '../../../../syntax/tree.js';
import {entryList} from '../fixture.js';

/** By React's convention `params` holds the first props, and a fixture that renders once has nothing else. */
export const params = reduction('params', function* (draft) {
  const sequence = entryProperty(draft.file, 'sequentialRenders');
  const [first, second] = entryList(draft.file, 'sequentialRenders')?.elements ?? [];
  if (!sequence || !first) return;
  const [current, text] = [entryProperty(draft.file, 'params'), `params: [${draft.text(first)}]`];
  const filled = current ? draft.replace(current, text) : insertAt(startOf(sequence), `${text}, `);
  yield {batch: second ? [[filled]] : [[filled], [draft.remove(sequence)]]};
});
