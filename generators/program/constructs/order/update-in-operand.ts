import {expression} from '../../builder/construct.js';
import {counterToUpdate, updateOf} from '../../builder/updates.js';

export const updateInOperand = expression({
  name: 'update-in-operand',
  weight: 2,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    const target = counterToUpdate(scope);
    return target && updateOf(choices, target.code);
  },
});
