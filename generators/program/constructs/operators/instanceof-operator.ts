import {expression} from '../../builder/construct.js';
import {UNKNOWN} from '../../builder/types.js';

export const instanceofOperator = expression({
  name: 'instanceof-operator',
  weight: 0.4,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(UNKNOWN)} instanceof ${choices.pick(['Array', 'Object', 'Map'])}`;
  },
});
