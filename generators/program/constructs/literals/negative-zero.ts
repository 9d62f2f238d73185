import {expression} from '../../builder/construct.js';

export const negativeZero = expression({
  name: 'negative-zero',
  weight: 0.2,
  leaf: true,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return choices.pick(['-0', '0 * -1']);
  },
});
