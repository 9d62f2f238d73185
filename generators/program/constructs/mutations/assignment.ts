import {statement} from '../../builder/construct.js';
import {reassignable, replacement} from '../../builder/regions.js';

export const assignment = statement({
  name: 'assignment',
  weight: 7,
  core: true,
  acts: true,
  build(scope) {
    const target = reassignable(scope);
    return target && `${target.code} = ${replacement(scope, target)};`;
  },
});
