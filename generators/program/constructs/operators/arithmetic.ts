import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const arithmetic = expression({
  name: 'arithmetic',
  weight: 4,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(NUMBER)} ${choices.pick(['+', '+', '-', '*'])} ${scope.operand(NUMBER)}`;
  },
});
