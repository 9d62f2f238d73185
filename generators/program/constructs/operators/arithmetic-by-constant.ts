import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const arithmeticByConstant = expression({
  name: 'arithmetic-by-constant',
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(NUMBER)} ${choices.pick(['/', '%', '**'])} ${choices.integer(2, 3)}`;
  },
});
