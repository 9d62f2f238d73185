import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';
import {NUMBER} from '../../builder/types.js';

export const arrayReduce = expression({
  name: 'array-reduce',
  gives: ['number'],
  build(scope) {
    const list = someArray(scope);
    return `${scope.receiver(list)}.reduce(${callback(scope, [NUMBER, list.item], NUMBER)}, ${scope.value(NUMBER)})`;
  },
});
