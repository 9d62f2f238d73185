import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const arrayConcat = expression({
  name: 'array-concat',
  weight: 1.5,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    const isFlat = ['number', 'string', 'object'].includes(type.item.kind);
    return `${scope.receiver(borrowed(type))}.concat(${scope.value(isFlat && choices.chance(0.4) ? type.item : borrowed(type))})`;
  },
});
