import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {byteStreams} from '../streams.js';

/** Puts an empty array in the place of a byte stream that has no chunk. */
export const emptyByteStream = defineRepair({
  name: 'empty-byte-stream',
  explains: ({symptom}) => symptom === 'in a reply, a byte stream never ends',
  triggers: file =>
    byteStreams(file).filter(stream => !nodesOf(stream).some(node => t.isIdentifier(node, {name: 'enqueue'}))),
  rewrite: stream => replace(stream, t.arrayExpression()),
});
