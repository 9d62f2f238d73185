import {statement} from '../../builder/construct.js';
import {assignable} from '../../builder/regions.js';

export const logicalAssignment = statement({
  name: 'logical-assignment',
  weight: 2,
  declined: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const target = assignable(scope);
    return target && `${target.code} ${choices.pick(['??=', '||=', '&&='])} ${scope.value(target.type)};`;
  },
});
