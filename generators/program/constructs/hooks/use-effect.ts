import {statements} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {closureScope, dependencies} from '../../builder/functions.js';
import {leaving} from '../../builder/regions.js';
import {fromReact, logCall} from '../../builder/state.js';
import {braces} from '../../builder/text.js';

/** Each log runs once per effect and reads no ref, so an effect that runs less often only drops repeats. */
export const useEffect = statement({
  name: 'use-effect',
  weight: 2.5,
  hook: true,
  build(scope) {
    const {choices, program} = scope;
    if (!scope.at.frame.single) return undefined;
    const inside = closureScope(scope);
    const lines = [...statements(inside, choices.pick([0, 0, 1])), `${leaving(inside, logCall)};`];
    if (choices.chance(0.4)) lines.push(`return () => ${leaving(inside, last => logCall(closureScope(last)))};`);
    const effect = `() => ${braces(lines)}`;
    const hook = fromReact(program, choices.pick(['useEffect', 'useEffect', 'useLayoutEffect', 'useInsertionEffect']));
    return `${hook}(${effect}${choices.chance(0.8) ? `, ${dependencies(scope, effect)}` : ''});`;
  },
});
