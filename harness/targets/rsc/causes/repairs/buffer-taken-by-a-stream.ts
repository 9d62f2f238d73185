import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {byteStreams} from '../streams.js';

/** A byte stream takes the buffer of the chunk that its bytes came in. This puts an empty array in the place of each. */
export const bufferTakenByAStream = defineRepair({
  name: 'buffer-taken-by-a-stream',
  explains: ({symptom, actual}) => symptom === 'binary data changes' && actual?.endsWith('()') === true,
  triggers: byteStreams,
  rewrite: stream => replace(stream, t.arrayExpression()),
});
