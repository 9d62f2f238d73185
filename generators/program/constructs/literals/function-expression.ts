import {expression} from '../../builder/construct.js';
import {closureScope, functionBody, parameters} from '../../builder/functions.js';
import {ownerOf} from '../../builder/relations.js';

export const functionExpression = expression({
  name: 'function-expression',
  gives: ['function'],
  build(scope, type) {
    const {choices, program} = scope;
    const inside = closureScope(scope, ownerOf(type));
    const name = choices.chance(0.5) ? program.names.fresh('named') : '';
    return `function ${name}(${parameters(inside, type.params)}) ${functionBody(inside, type.returns)}`;
  },
});
