import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';

/** Gives an empty typed array or buffer one item. */
export const emptyBinary = defineRepair({
  name: 'empty-binary',
  explains: ({symptom}) => symptom === 'the Flight stream never ends',
  triggers: file =>
    findAll(file, 'NewExpression').filter(
      ({callee, arguments: [length]}) =>
        t.isIdentifier(callee) && /Array/.test(callee.name) && t.isNumericLiteral(length, {value: 0}),
    ),
  rewrite: array => void (array.arguments = [t.numericLiteral(1)]),
});
