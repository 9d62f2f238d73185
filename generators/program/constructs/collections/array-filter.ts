import {expression} from '../../builder/construct.js';
import {callback} from '../../builder/functions.js';
import {BOOLEAN, borrowed} from '../../builder/types.js';

export const arrayFilter = expression({
  name: 'array-filter',
  weight: 2,
  gives: ['array'],
  build(scope, type) {
    return `${scope.receiver(borrowed(type))}.filter(${callback(scope, [type.item], BOOLEAN)})`;
  },
});
