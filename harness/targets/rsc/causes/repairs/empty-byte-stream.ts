import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';

/** Puts an empty array in the place of a byte stream that has no chunk. */
export const emptyByteStream = defineRepair({
  name: 'empty-byte-stream',
  explains: ({symptom}) => symptom === 'in a reply, a byte stream never ends',
  triggers: file =>
    findAll(file, 'NewExpression').filter(
      ({arguments: [source]}) =>
        t.isObjectExpression(source) &&
        nodesOf(source).some(node => t.isStringLiteral(node, {value: 'bytes'})) &&
        !nodesOf(source).some(node => t.isIdentifier(node, {name: 'enqueue'})),
    ),
  rewrite: stream => replace(stream, t.arrayExpression()),
});
