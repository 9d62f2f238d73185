import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

/** The divisor may be zero, of either sign. */
export const division = expression({
  name: 'division',
  weight: 0.3,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(NUMBER)} ${choices.pick(['/', '%'])} ${scope.operand(NUMBER)}`;
  },
});
