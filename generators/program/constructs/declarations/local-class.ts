import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';
import {NUMBER} from '../../builder/types.js';

export const localClass = statement({
  name: 'local-class',
  weight: 0.5,
  declined: true,
  build(scope) {
    const {program} = scope;
    const name = program.names.fresh('Local');
    const declaration = `class ${name} ${braces([`held = ${closureScope(scope).value(NUMBER)};`])}`;
    return `${declaration}\n${declareConst(scope, NUMBER, `new ${name}().held`)}`;
  },
});
