import {expression} from '../../builder/construct.js';

export const objectKeys = expression({
  name: 'object-keys',
  weight: 6,
  gives: ['array'],
  build(scope, type) {
    const place = type.item.kind === 'string' ? scope.placeOf(['object']) : undefined;
    return place && `Object.keys(${place.code})`;
  },
});
