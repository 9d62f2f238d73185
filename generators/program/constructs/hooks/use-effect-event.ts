import {statement} from '../../builder/construct.js';
import {closureScope} from '../../builder/functions.js';
import {isCapturable} from '../../builder/places.js';
import {logCall} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {isPrimitive} from '../../builder/types.js';

/** The effect depends on a primitive, so it runs equally often on both sides. */
export const useEffectEvent = statement({
  name: 'use-effect-event',
  weight: 0.5,
  hook: true,
  react: '19.2.0',
  build(scope) {
    const {program} = scope;
    const trigger = scope.place(({type, stable, variable}) => stable && isPrimitive(type) && isCapturable(variable));
    if (!trigger || !scope.at.frame.single) return undefined;
    const name = program.names.fresh('onChange');
    const event = `const ${name} = ${program.react('useEffectEvent')}(() => ${logCall(closureScope(scope))});`;
    return `${event}\n${program.react('useEffect')}(() => ${braces([`${name}(${trigger.code});`])}, [${trigger.code}]);`;
  },
});
