import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {BOOLEAN, STRING} from '../../builder/types.js';

export const statefulRegex = statement({
  name: 'stateful-regex',
  weight: 0.2,
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('matcher');
    const text = scope.value(STRING);
    return `const ${name} = /[ab7]/${choices.pick(['g', 'y'])};\n${declareConst(scope, BOOLEAN, `${name}.test(${text})`)}`;
  },
});
