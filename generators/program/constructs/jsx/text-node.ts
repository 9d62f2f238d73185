import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';

export const textNode = expression({
  name: 'text-node',
  weight: 2,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return scope.value(textType(choices));
  },
});
