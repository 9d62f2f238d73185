import {expression} from '../../builder/construct.js';
import {changeable} from '../../builder/regions.js';

export const pushInOperand = expression({
  name: 'push-in-operand',
  weight: 2,
  gives: ['number'],
  build(scope) {
    const target = changeable(scope, each => each.kind === 'array');
    return target?.type.kind === 'array' ? `${target.code}.push(${scope.value(target.type.item)})` : undefined;
  },
});
