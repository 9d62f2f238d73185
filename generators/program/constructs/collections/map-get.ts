import {MAP_KEYS} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {STRING} from '../../builder/types.js';

export const mapGet = expression({
  name: 'map-get',
  weight: 10,
  gives: ['nullable', 'unknown'],
  build(scope, type) {
    const {choices} = scope;
    const place = scope.placeOf(['map'], ({item}) => fits(item, type));
    return place && `${place.code}.get(${choices.chance(0.5) ? choices.pick(MAP_KEYS) : scope.value(STRING)})`;
  },
});
