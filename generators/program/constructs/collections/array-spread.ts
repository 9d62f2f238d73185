import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const arraySpread = expression({
  name: 'array-spread',
  weight: 2.5,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    const parts = choices.shuffle([true, ...choices.some(0, 2, () => choices.chance(0.2))]);
    return `[${parts.map(isSpread => (isSpread ? `...${scope.operand(borrowed(type))}` : scope.value(type.item))).join(', ')}]`;
  },
});
