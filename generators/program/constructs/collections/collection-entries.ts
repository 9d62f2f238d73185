import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {UNKNOWN} from '../../builder/types.js';

export const collectionEntries = expression({
  name: 'collection-entries',
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const place = scope.placeOf(['set', 'map', 'array'], ({item}) => fits(item, UNKNOWN));
    return place && `[...${place.code}.${choices.pick(['entries', 'keys'])}()]`;
  },
});
