import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope, dependencies} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {HANDLER, UNKNOWN} from '../../builder/types.js';

export const useImperativeHandle = statement({
  name: 'use-imperative-handle',
  weight: 0.3,
  hook: true,
  build(scope) {
    const {program} = scope;
    const name = program.names.fresh('handleRef');
    const create = `() => [${closureScope(scope).value(UNKNOWN)}]`;
    const call = `${fromReact(program, 'useImperativeHandle')}(${name}, ${create}, ${dependencies(scope, create)});`;
    return `const ${name} = ${fromReact(program, 'useRef')}(null);\n${call}\n${declareConst(scope, HANDLER, `() => console.log(${name}.current)`)}`;
  },
});
