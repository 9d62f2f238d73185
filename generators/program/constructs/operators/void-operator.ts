import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const voidOperator = expression({
  name: 'void-operator',
  weight: 0.2,
  gives: ['nullable'],
  build(scope) {
    return `void ${scope.operand(NUMBER)}`;
  },
});
