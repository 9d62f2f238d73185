import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {primitiveType} from '../../builder/draw-type.js';
import {closeSomeRegions} from '../../builder/regions.js';
import type {Type} from '../../builder/types.js';

export const handlerVariable = statement({
  name: 'handler-variable',
  weight: 2,
  nests: true,
  build(scope) {
    const {choices} = scope;
    if (scope.at.frame.role === 'function') return undefined;
    closeSomeRegions(scope, 0.5);
    const type: Type = {kind: 'handler', params: choices.some(0, 1, () => primitiveType(choices))};
    return declareConst(scope, type, scope.value(type));
  },
});
