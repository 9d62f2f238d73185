import {expression} from '../../builder/construct.js';
import {arrayOf, BORROWED, NUMBER} from '../../builder/types.js';

export const spreadArgument = expression({
  name: 'spread-argument',
  weight: 0.6,
  gives: ['number'],
  build(scope) {
    return `Math.max(${scope.value(NUMBER)}, ...${scope.operand(arrayOf(NUMBER, BORROWED))})`;
  },
});
