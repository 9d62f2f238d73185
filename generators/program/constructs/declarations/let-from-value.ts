import {statement} from '../../builder/construct.js';
import {declareLet} from '../../builder/declarations.js';

export const letFromValue = statement({
  name: 'let-from-value',
  weight: 3,
  opens: true,
  build(scope) {
    return declareLet(scope, type => scope.value(type));
  },
});
