import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {UNKNOWN} from '../../builder/types.js';

export const constDeclaration = statement({
  name: 'const-declaration',
  weight: 5,
  core: true,
  build(scope) {
    const {choices} = scope;
    const type = choices.chance(0.1) ? UNKNOWN : likelyType(scope);
    return declareConst(scope, type, scope.with({depth: Math.max(scope.at.depth, 1)}).value(type));
  },
});
