import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const numberToText = expression({
  name: 'number-to-text',
  weight: 0.5,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    const number = scope.receiver(NUMBER);
    return choices.pick([
      `${number}.toFixed(1)`,
      `${number}.toString()`,
      `encodeURIComponent(${number})`,
      `decodeURI(${number})`,
    ]);
  },
});
