import {statement} from '../../builder/construct.js';
import {closureScope, parameters} from '../../builder/functions.js';
import {fits} from '../../builder/relations.js';
import {nextState} from '../../builder/state.js';
import {arrow} from '../../builder/text.js';

export const stateUpdate = statement({
  name: 'state-update',
  weight: 30,
  core: true,
  event: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const setter = scope.placeOf(['setter']);
    if (!setter) return undefined;
    const {state} = setter.type;
    if (choices.chance(0.5))
      return `${setter.code}(${nextState(scope, state, scope.place(({type}) => fits(type, state))?.code)});`;
    const inside = closureScope(scope);
    const previous = parameters(inside, [state]);
    return `${setter.code}(${arrow(previous, nextState(inside, state, previous))});`;
  },
});
