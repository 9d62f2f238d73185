import {expression} from '../../builder/construct.js';
import {reassignable, replacement} from '../../builder/regions.js';
import {fits} from '../../builder/relations.js';

export const assignmentInOperand = expression({
  name: 'assignment-in-operand',
  weight: 0.8,
  build(scope, type) {
    const target = reassignable(scope, place => fits(place.type, type));
    return target && `(${target.code} = ${replacement(scope, target)})`;
  },
});
