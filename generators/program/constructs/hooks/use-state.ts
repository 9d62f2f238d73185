import {actions} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {closureScope, handlerScope} from '../../builder/functions.js';
import {fromReact, nextState, stateType} from '../../builder/state.js';
import {arrow, braces} from '../../builder/text.js';
import {HANDLER} from '../../builder/types.js';

export const useState = statement({
  name: 'use-state',
  weight: 4,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = stateType(choices);
    const initial = choices.chance(0.2) ? arrow('', closureScope(scope).value(type)) : scope.value(type);
    const name = scope.declare(type);
    const setter = scope.declare({kind: 'setter', state: type}, {code: program.names.fresh('setState')});
    const declaration = `const [${name}, ${setter}] = ${fromReact(program, 'useState')}(${initial});`;
    const inside = handlerScope(scope);
    if (choices.chance(0.15)) return declaration;
    const body = choices.chance(0.5) ? braces(actions(inside)) : `${setter}(${nextState(inside, type, name)})`;
    return `${declaration}\n${declareConst(scope, HANDLER, `() => ${body}`)}`;
  },
});
