import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const dateObject = expression({
  name: 'date-object',
  weight: 0.2,
  gives: ['number'],
  build(scope) {
    return `new Date(${scope.value(NUMBER)}).getTime()`;
  },
});
