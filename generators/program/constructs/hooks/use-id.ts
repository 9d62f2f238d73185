import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {fromReact} from '../../builder/state.js';
import {NODE, STRING} from '../../builder/types.js';

export const useId = statement({
  name: 'use-id',
  weight: 0.3,
  hook: true,
  build(scope) {
    const {program} = scope;
    const name = program.names.fresh('fieldId');
    return `const ${name} = ${fromReact(program, 'useId')}();\n${declareConst(scope, NODE, `<span aria-describedby={${name}}>{${scope.value(STRING)}}</span>`)}`;
  },
});
