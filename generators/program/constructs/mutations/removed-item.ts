import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {changeable} from '../../builder/regions.js';
import {nullable} from '../../builder/types.js';

export const removedItem = statement({
  name: 'removed-item',
  weight: 2,
  build(scope) {
    const {choices} = scope;
    const place = changeable(scope, type => type.kind === 'array');
    if (place?.type.kind !== 'array') return undefined;
    return thenMutate(
      scope,
      declareConst(scope, nullable(place.type.item), `${place.code}.${choices.pick(['pop', 'pop', 'shift'])}()`),
    );
  },
});
