import {statement} from '../../builder/construct.js';
import {changeable, mutate} from '../../builder/regions.js';

export const mutationStatement = statement({
  name: 'mutation-statement',
  weight: 7,
  core: true,
  acts: true,
  build(scope) {
    const target = changeable(scope);
    const code = target && mutate(scope, target);
    return code && `${code};`;
  },
});
