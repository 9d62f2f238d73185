import {expression} from '../../builder/construct.js';
import {assignable} from '../../builder/regions.js';
import {updateOf} from '../../builder/updates.js';

export const fieldUpdateInOperand = expression({
  name: 'field-update-in-operand',
  weight: 3,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    const target = assignable(scope, place => place.code !== place.variable.code && place.type.kind === 'number');
    return target && updateOf(choices, target.code);
  },
});
