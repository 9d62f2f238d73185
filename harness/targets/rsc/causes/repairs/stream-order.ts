import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {propertyName} from '../../../../syntax/names.js';
import {closest, nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';

/** Leaves a stream only its first item, so that no other can overtake it. */
export const streamOrder = defineRepair({
  name: 'stream-order',
  explains: ({symptom, message}) =>
    /^(?:in a reply, )?a stream |is already closed/.test(symptom) || message.includes('.read('),
  triggers: file =>
    findAll(file, 'NewExpression')
      .filter(
        ({callee, arguments: [source]}) =>
          t.isIdentifier(callee, {name: 'ReadableStream'}) &&
          t.isObjectExpression(source) &&
          source.properties.length === 1,
      )
      .flatMap(stream =>
        nodesOf(stream)
          .filter(
            node =>
              t.isCallExpression(node) &&
              propertyName(node.callee) === 'enqueue' &&
              closest(node, t.isNewExpression) === stream,
          )
          .slice(1),
      ),
  rewrite: call => replace(call, t.nullLiteral()),
});
