import {statement} from '../../builder/construct.js';
import {moduleScope} from '../../builder/functions.js';
import {fromReact, nextState, stateType} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';
import {NUMBER} from '../../builder/types.js';

export const useReducer = statement({
  name: 'use-reducer',
  weight: 1.5,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = stateType(choices);
    const inside = moduleScope(program);
    const [state, action] = [inside.declare(type), inside.declare(NUMBER)];
    const code = arrow(`${state}, ${action}`, nextState(inside, type, state));
    const call = `${fromReact(program, 'useReducer')}(${choices.chance(0.6) ? program.constant('reducer', code) : code}, ${scope.value(type)})`;
    return `const [${scope.declare(type)}, ${scope.declare({kind: 'handler', params: [NUMBER]})}] = ${call};`;
  },
});
