import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {closureScope, dependencies} from '../../builder/functions.js';
import {fromReact} from '../../builder/state.js';
import {braces} from '../../builder/text.js';

/** Only the effect sets the state, and to a primitive, so it settles. */
export const stateFromEffect = statement({
  name: 'state-from-effect',
  weight: 0.6,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    const type = primitiveType(choices);
    const setter = program.names.fresh('setSynced');
    const effect = `() => ${braces([`${setter}(${closureScope(scope).value(type)});`])}`;
    const call = `${fromReact(program, 'useEffect')}(${effect}, ${dependencies(scope, effect)});`;
    return `const [${scope.declare(type)}, ${setter}] = ${fromReact(program, 'useState')}(${constantOf(choices, type)});\n${call}`;
  },
});
