import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {constantsOf} from '../analysis/constants.js';
import {wrongCode} from '../explains.js';

/**
 * The Rust ports fold `7 ** 33` to a number whose last digit differs from the engine's. The repair wraps the exponent
 * in `Number()`, so nothing is folded.
 */
export const foldedPower = defineRepair({
  name: 'folded-power',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'BinaryExpression', 'AssignmentExpression').filter(node => {
      return node.operator.startsWith('**') && constantsOf(node).some(value => !Number.isSafeInteger(value));
    }),
  rewrite: ({right}) => replace(right, t.callExpression(t.identifier('Number'), [right])),
});
