import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const arrayCopy = expression({
  name: 'array-copy',
  weight: 2,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    return `${scope.receiver(borrowed(type))}.${choices.pick(['slice()', 'slice(1)', 'slice(0, 2)', 'toReversed()'])}`;
  },
});
