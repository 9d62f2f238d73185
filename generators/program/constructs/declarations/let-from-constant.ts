import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {declareLet} from '../../builder/declarations.js';

export const letFromConstant = statement({
  name: 'let-from-constant',
  weight: 3,
  core: true,
  opens: true,
  build(scope) {
    const {choices} = scope;
    return declareLet(scope, type => constantOf(choices, type));
  },
});
