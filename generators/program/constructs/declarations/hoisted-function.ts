import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {closureScope, functionBody} from '../../builder/functions.js';

export const hoistedFunction = statement({
  name: 'hoisted-function',
  weight: 0.7,
  declined: true,
  nests: true,
  build(scope) {
    const {program} = scope;
    const type = likelyType(scope);
    const name = program.names.fresh('hoisted');
    const declaration = `function ${name}() ${functionBody(closureScope(scope), type)}`;
    return `${declareConst(scope, type, `${name}()`)}\n${declaration}`;
  },
});
