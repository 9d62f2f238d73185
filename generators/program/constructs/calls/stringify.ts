import {expression} from '../../builder/construct.js';
import {isData} from '../../builder/relations.js';
import {printer} from '../../builder/sinks.js';
import {isPrimitive} from '../../builder/types.js';

/** Reads a value in full, in the middle of its changes too. */
export const stringify = expression({
  name: 'stringify',
  gives: ['string'],
  build(scope) {
    const {choices, program} = scope;
    const place = scope.place(each => isData(each.type) && !isPrimitive(each.type));
    return place && (choices.chance(0.5) ? `JSON.stringify([${place.code}])` : `${printer(program)}(${place.code})`);
  },
});
