import {expression} from '../../builder/construct.js';
import {changeable, mutate} from '../../builder/regions.js';

export const mutationInOperand = expression({
  name: 'mutation-in-operand',
  weight: 0.5,
  branches: true,
  build(scope, type) {
    const target = changeable(scope);
    const change = target && mutate(scope, target);
    return change && `(${change}, ${scope.value(type)})`;
  },
});
