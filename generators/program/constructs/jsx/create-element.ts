import {expression} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';
import {NODE, STRING} from '../../builder/types.js';

export const createElement = expression({
  name: 'create-element',
  weight: 0.6,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    const created = `${fromReact(program, 'createElement')}('b', {title: ${scope.value(STRING)}}, ${scope.value(NODE)})`;
    return choices.chance(0.3)
      ? `${fromReact(program, 'cloneElement')}(${created}, {lang: ${scope.value(STRING)}})`
      : created;
  },
});
