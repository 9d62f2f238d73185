import {statement} from '../../builder/construct.js';
import {assignable, reassignable} from '../../builder/regions.js';
import {fits} from '../../builder/relations.js';

export const chainedAssignment = statement({
  name: 'chained-assignment',
  weight: 2,
  acts: true,
  build(scope) {
    const first = reassignable(scope);
    const second = first && assignable(scope, ({code, type}) => code !== first.code && fits(type, first.type));
    return first && second && `${first.code} = ${second.code} = ${scope.value(second.type)};`;
  },
});
