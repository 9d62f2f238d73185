import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';
import {borrowed} from '../../builder/types.js';

export const arrayFlatMap = expression({
  name: 'array-flat-map',
  gives: ['array'],
  build(scope, type) {
    const list = someArray(scope);
    return `${scope.receiver(list)}.flatMap(${callback(scope, [list.item], borrowed(type))})`;
  },
});
