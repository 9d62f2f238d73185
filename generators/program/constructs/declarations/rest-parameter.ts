import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {arrow} from '../../builder/text.js';
import {arrayOf, NUMBER} from '../../builder/types.js';

export const restParameter = statement({
  name: 'rest-parameter',
  declined: true,
  nests: true,
  build(scope) {
    const {choices} = scope;
    const inside = closureScope(scope);
    const returns = choices.pick([NUMBER, arrayOf(NUMBER)]);
    const code = arrow(`...${inside.declare(arrayOf(NUMBER))}`, inside.value(returns));
    return declareConst(scope, {kind: 'function', params: [NUMBER, NUMBER], returns}, code);
  },
});
