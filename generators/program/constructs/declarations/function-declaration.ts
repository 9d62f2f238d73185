import {statement} from '../../builder/construct.js';
import {drawFunctionType} from '../../builder/declarations.js';
import {closureScope, functionBody, parameters} from '../../builder/functions.js';

export const functionDeclaration = statement({
  name: 'function-declaration',
  nests: true,
  build(scope) {
    const type = drawFunctionType(scope);
    const inside = closureScope(scope, type.owner);
    const rest = `(${parameters(inside, type.params)}) ${functionBody(inside, type.returns)}`;
    return `function ${scope.declare(type)}${rest}`;
  },
});
