import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {NUMBER} from '../../builder/types.js';

export const unaryNumber = expression({
  name: 'unary-number',
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    const operator = choices.pick(['-', '+', '~']);
    return `${operator}${scope.operand(operator === '+' ? primitiveType(choices) : NUMBER)}`;
  },
});
