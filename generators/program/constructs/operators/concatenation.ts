import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {STRING} from '../../builder/types.js';

export const concatenation = expression({
  name: 'concatenation',
  weight: 3,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    const types = choices.shuffle([STRING, primitiveType(choices)]);
    return types.map(each => scope.operand(each)).join(' + ');
  },
});
