import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {UNKNOWN} from '../../builder/types.js';

export const objectEntries = expression({
  name: 'object-entries',
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const place = scope.placeOf(['object'], each => Object.values(each.fields).every(field => fits(field, UNKNOWN)));
    return place && `Object.${choices.pick(['entries', 'values'])}(${place.code})`;
  },
});
