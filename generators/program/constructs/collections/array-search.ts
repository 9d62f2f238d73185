import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {isPrimitive} from '../../builder/types.js';

export const arraySearch = expression({
  name: 'array-search',
  gives: ['number', 'boolean'],
  build(scope, type) {
    const list = someArray(scope, isPrimitive);
    return `${scope.receiver(list)}.${type.kind === 'number' ? 'indexOf' : 'includes'}(${scope.value(list.item)})`;
  },
});
