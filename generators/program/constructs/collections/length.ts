import {expression} from '../../builder/construct.js';

export const length = expression({
  name: 'length',
  weight: 2,
  leaf: true,
  gives: ['number'],
  build(scope) {
    const place = scope.placeOf(['array', 'string', 'set', 'map']);
    return place && `${place.code}.${place.type.kind === 'set' || place.type.kind === 'map' ? 'size' : 'length'}`;
  },
});
