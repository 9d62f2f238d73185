import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {nullable} from '../../builder/types.js';

export const isArray = expression({
  name: 'is-array',
  weight: 0.3,
  gives: ['boolean'],
  build(scope) {
    return `Array.isArray(${scope.value(nullable(someArray(scope)))})`;
  },
});
