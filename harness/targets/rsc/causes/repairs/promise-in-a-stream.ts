import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {isUnwrappedItem, laterItems} from '../streams.js';

/** A development client awaits an item that had to wait for its turn. This leaves each stream only its first. */
export const promiseInAStream = defineRepair({
  name: 'promise-in-a-stream',
  explains: isUnwrappedItem,
  triggers: laterItems,
  rewrite: call => replace(call, t.nullLiteral()),
});
