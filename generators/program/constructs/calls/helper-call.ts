import {expression} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {functionBody, moduleScope, parameters} from '../../builder/functions.js';

export const helperCall = expression({
  name: 'helper-call',
  build(scope, type) {
    const {program} = scope;
    if (program.budget.statements <= 0) return undefined;
    const params = [type, likelyType(scope)];
    const name = program.names.fresh('helper');
    const inside = moduleScope(program);
    program.budget.statements--;
    program.declarations.push(`function ${name}(${parameters(inside, params)}) ${functionBody(inside, type, 0)}`);
    return `${name}(${scope.values(params)})`;
  },
});
