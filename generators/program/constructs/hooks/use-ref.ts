import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {handlerScope} from '../../builder/functions.js';
import {fromReact, stateType} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {HANDLER, NUMBER} from '../../builder/types.js';

export const useRef = statement({
  name: 'use-ref',
  weight: 2,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = choices.chance(0.6) ? NUMBER : stateType(choices);
    const name = program.names.fresh(choices.pick(['ref', 'storeRef', 'cell']));
    const declaration = `const ${name} = ${fromReact(program, 'useRef')}(${scope.value(type)});`;
    scope.declare(type, {code: `${name}.current`, eventOnly: true, eventWritable: true});
    return `${declaration}\n${declareConst(scope, HANDLER, `() => ${braces(actions(handlerScope(scope)))}`)}`;
  },
});
