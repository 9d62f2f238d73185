import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const loneSurrogate = expression({
  name: 'lone-surrogate',
  weight: 0.15,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `'${choices.pick(['\\ud83d', '\\ude00'])}' + ${scope.operand(STRING)}`;
  },
});
