import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {changeable} from '../../builder/regions.js';
import {isCollection, STRING} from '../../builder/types.js';

/** These methods give back the collection that they changed. */
export const returnedReceiver = statement({
  name: 'returned-receiver',
  weight: 0.7,
  build(scope) {
    const place = changeable(scope, isCollection);
    if (!place || !isCollection(place.type)) return undefined;
    const {kind, item} = place.type;
    const call =
      kind === 'array'
        ? 'reverse()'
        : kind === 'set'
          ? `add(${scope.value(item)})`
          : `set(${scope.values([STRING, item])})`;
    return thenMutate(scope, declareConst(scope, place.type, `${place.code}.${call}`));
  },
});
