import {expression} from '../../builder/construct.js';
import {isPrimitive, STRING} from '../../builder/types.js';

export const collectionHas = expression({
  name: 'collection-has',
  weight: 3,
  gives: ['boolean'],
  build(scope) {
    const place = scope.placeOf(['set', 'map'], each => each.kind === 'map' || isPrimitive(each.item));
    return place && `${place.code}.has(${scope.value(place.type.kind === 'map' ? STRING : place.type.item)})`;
  },
});
