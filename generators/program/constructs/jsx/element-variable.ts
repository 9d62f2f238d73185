import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {NODE} from '../../builder/types.js';

export const elementVariable = statement({
  name: 'element-variable',
  weight: 2,
  build(scope) {
    return scope.at.inHandler
      ? undefined
      : declareConst(scope, NODE, scope.with({depth: Math.max(scope.at.depth, 1)}).value(NODE));
  },
});
