import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {reassignable} from '../../builder/regions.js';
import {isPrimitive, UNKNOWN} from '../../builder/types.js';

/** One variable is read and written several times in one expression. */
export const operandsAroundAssignment = statement({
  name: 'operands-around-assignment',
  weight: 0.5,
  build(scope) {
    const {choices} = scope;
    const target = reassignable(scope, ({type}) => isPrimitive(type));
    if (!target) return undefined;
    const operands = choices.some(2, 4, () =>
      choices.chance(0.4) ? target.code : `(${target.code} = ${scope.with({depth: 0}).value(target.type)})`,
    );
    return declareConst(scope, UNKNOWN, `[${operands.join(', ')}]`);
  },
});
