import {statement} from '../../builder/construct.js';
import {reassignable} from '../../builder/regions.js';

export const assignment = statement({
  name: 'assignment',
  weight: 7,
  core: true,
  acts: true,
  build(scope) {
    const target = reassignable(scope);
    return target && `${target.code} = ${scope.value(target.type)};`;
  },
});
