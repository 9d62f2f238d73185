import {expression} from '../../builder/construct.js';
import {NUMBER, UNKNOWN} from '../../builder/types.js';

export const numericKey = expression({
  name: 'numeric-key',
  declined: true,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    return `{${choices.pick(['0', '1.5', '0x10', '1e21'])}: ${scope.value(UNKNOWN)}, a: ${scope.value(NUMBER)}}`;
  },
});
