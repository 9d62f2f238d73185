import {statement} from '../../builder/construct.js';
import {declareConst, drawFunctionType} from '../../builder/declarations.js';

export const closure = statement({
  name: 'closure',
  weight: 3,
  nests: true,
  build(scope) {
    const type = drawFunctionType(scope);
    return declareConst(scope, type, scope.value(type));
  },
});
