import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const bitwise = expression({
  name: 'bitwise',
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(NUMBER)} ${choices.pick(['&', '|', '^', '<<', '>>', '>>>'])} ${scope.operand(NUMBER)}`;
  },
});
