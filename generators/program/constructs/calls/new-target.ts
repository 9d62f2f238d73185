import {expression} from '../../builder/construct.js';

export const newTarget = expression({
  name: 'new-target',
  weight: 0.3,
  declined: true,
  gives: ['string'],
  build() {
    return '(function () { return typeof new.target; })()';
  },
});
