import {expression} from '../../builder/construct.js';
import {assignable} from '../../builder/regions.js';
import {fits} from '../../builder/relations.js';

export const fieldAssignmentInOperand = expression({
  name: 'field-assignment-in-operand',
  weight: 1.5,
  build(scope, type) {
    const target = assignable(scope, place => place.code !== place.variable.code && fits(place.type, type));
    return target && `(${target.code} = ${scope.value(target.type)})`;
  },
});
