import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {primitiveType} from '../../builder/draw-type.js';
import {nullable, NUMBER} from '../../builder/types.js';

/** Gives constant propagation something to carry. */
export const constantLocal = statement({
  name: 'constant-local',
  build(scope) {
    const {choices} = scope;
    const type = choices.chance(0.2) ? nullable(NUMBER) : primitiveType(choices);
    return declareConst(scope, type, constantOf(choices, type));
  },
});
