import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {UNKNOWN} from '../../builder/types.js';

export const shorthandProperty = expression({
  name: 'shorthand-property',
  gives: ['unknown'],
  build(scope) {
    const place = scope.place(({code, type: held}) => !code.includes('.') && fits(held, UNKNOWN));
    return place && `{${place.code}, other: ${scope.value(UNKNOWN)}}`;
  },
});
