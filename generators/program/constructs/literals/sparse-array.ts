import {expression} from '../../builder/construct.js';
import {UNKNOWN} from '../../builder/types.js';

export const sparseArray = expression({
  name: 'sparse-array',
  weight: 0.5,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const items = choices.some(2, 4, () => (choices.chance(0.4) ? '' : scope.value(UNKNOWN)));
    const array = `[${items.join(', ')},]`;
    return choices.chance(0.3) ? `Object.keys(${array})` : array;
  },
});
