import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {KINDS_WITH_FUNCTIONS} from '../../builder/types.js';

export const reference = expression({
  name: 'reference',
  weight: 14,
  core: true,
  leaf: true,
  gives: KINDS_WITH_FUNCTIONS,
  build(scope, type) {
    return scope.place(place => fits(place.type, type))?.code;
  },
});
