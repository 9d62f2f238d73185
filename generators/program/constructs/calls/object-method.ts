import {statement} from '../../builder/construct.js';
import {declareConst, drawFunctionType} from '../../builder/declarations.js';
import {closureScope, functionBody, parameters} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';
import {NUMBER} from '../../builder/types.js';

export const objectMethod = statement({
  name: 'object-method',
  nests: true,
  build(scope) {
    const {program} = scope;
    const type = drawFunctionType(scope);
    const inside = closureScope(scope, type.owner);
    const method = `get(${parameters(inside, type.params)}) ${functionBody(inside, type.returns)}`;
    const name = program.names.fresh('service');
    const object = braces([`base: ${scope.value(NUMBER)},`, `${method},`]);
    return `const ${name} = ${object};\n${declareConst(scope, type.returns, `${name}.get(${scope.values(type.params)})`)}`;
  },
});
