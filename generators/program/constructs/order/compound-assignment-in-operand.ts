import {expression} from '../../builder/construct.js';
import {reassignable} from '../../builder/regions.js';
import {NUMBER} from '../../builder/types.js';

export const compoundAssignmentInOperand = expression({
  name: 'compound-assignment-in-operand',
  weight: 0.6,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    const target = reassignable(scope, place => place.type.kind === 'number');
    return target && `(${target.code} ${choices.pick(['+=', '-=', '*='])} ${scope.value(NUMBER)})`;
  },
});
