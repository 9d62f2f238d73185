import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';
import {borrowed} from '../../builder/types.js';

export const arrayConstructor = expression({
  name: 'array-constructor',
  weight: 1.5,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    if (choices.chance(0.3)) return `Array.of(${scope.values([type.item, type.item])})`;
    if (choices.chance(0.5)) return `Array.from(${scope.value(borrowed(type))})`;
    const list = someArray(scope);
    return `Array.from(${scope.value(list)}, ${callback(scope, [list.item], type.item)})`;
  },
});
