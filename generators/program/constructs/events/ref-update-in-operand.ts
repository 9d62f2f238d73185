import {statement} from '../../builder/construct.js';
import {updateOf} from '../../builder/updates.js';

export const refUpdateInOperand = statement({
  name: 'ref-update-in-operand',
  weight: 3,
  event: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const ref = scope.place(({variable}) => variable.eventWritable === true && variable.type.kind === 'number');
    return ref && `console.log(${updateOf(choices, ref.code)});`;
  },
});
