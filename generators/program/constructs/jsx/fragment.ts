import {expression} from '../../builder/construct.js';
import {child, element} from '../../builder/sinks.js';
import {fromReact} from '../../builder/state.js';

export const fragment = expression({
  name: 'fragment',
  weight: 1.5,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    return element(
      choices.chance(0.7) ? '' : fromReact(program, 'Fragment'),
      choices.some(0, 3, () => child(scope)),
    );
  },
});
