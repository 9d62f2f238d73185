import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {isUnwrappedItem, laterItems} from '../streams.js';

/** The client loses track of which item of a stream still waits. This leaves each stream only its first. */
export const streamOrder = defineRepair({
  name: 'stream-order',
  explains: difference =>
    (/^(?:in a reply, )?a stream |is already closed/.test(difference.symptom) ||
      difference.message.includes('.read(')) &&
    !isUnwrappedItem(difference),
  triggers: laterItems,
  rewrite: call => replace(call, t.nullLiteral()),
});
