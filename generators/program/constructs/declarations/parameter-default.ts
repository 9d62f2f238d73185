import {defaultOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {primitiveType} from '../../builder/draw-type.js';
import {closureScope} from '../../builder/functions.js';
import {nullable, UNKNOWN} from '../../builder/types.js';

export const parameterDefault = statement({
  name: 'parameter-default',
  weight: 0.7,
  nests: true,
  build(scope) {
    const {choices} = scope;
    const param = nullable(primitiveType(choices));
    const inside = closureScope(scope);
    const name = inside.declare(param);
    const code = `(${name} = ${defaultOf(choices, param)}) => [${name}, ${inside.value(UNKNOWN)}]`;
    return declareConst(scope, {kind: 'function', params: [param], returns: UNKNOWN}, code);
  },
});
