import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {regionFor} from '../../builder/regions.js';
import {arrayOf, NODE} from '../../builder/types.js';

export const elementArray = statement({
  name: 'element-array',
  build(scope) {
    if (scope.at.inHandler) return undefined;
    return thenMutate(scope, declareConst(scope, arrayOf(NODE, regionFor(scope)), '[]'));
  },
});
