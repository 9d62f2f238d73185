import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {pattern} from '../../builder/patterns.js';
import {arrayOf, type FunctionType, NUMBER, UNKNOWN} from '../../builder/types.js';

export const parameterPattern = statement({
  name: 'parameter-pattern',
  nests: true,
  build(scope) {
    const {choices} = scope;
    const shape = choices.pick([...scope.program.shapes, arrayOf(NUMBER)]);
    const type: FunctionType = {kind: 'function', params: [shape], returns: UNKNOWN};
    const inside = closureScope(scope);
    const before = inside.at.variables.length;
    const list = pattern(inside, shape);
    const bound = inside.at.variables.slice(before).map(({code}) => code);
    return declareConst(scope, type, `(${list}) => [${[...bound, inside.value(UNKNOWN)].join(', ')}]`);
  },
});
