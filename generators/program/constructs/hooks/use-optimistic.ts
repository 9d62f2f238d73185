import {statement} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';
import {STRING} from '../../builder/types.js';

export const useOptimistic = statement({
  name: 'use-optimistic',
  weight: 0.2,
  hook: true,
  react: '19.0.0',
  build(scope) {
    const {program} = scope;
    const passed = scope.value(STRING);
    return `const [${scope.declare(STRING)}] = ${fromReact(program, 'useOptimistic')}(${passed});`;
  },
});
