import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';

export const collectionValues = expression({
  name: 'collection-values',
  weight: 8,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    const place = scope.placeOf(['set', 'map'], ({item}) => fits(item, type.item));
    if (!place) return undefined;
    const values = `${place.code}${place.type.kind === 'set' ? choices.pick(['', '.values()', '.keys()']) : '.values()'}`;
    return choices.pick([`[...${values}]`, `Array.from(${values})`]);
  },
});
