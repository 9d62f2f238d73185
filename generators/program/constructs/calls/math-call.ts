import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const mathCall = expression({
  name: 'math-call',
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    if (choices.chance(0.4)) return `Math.${choices.pick(['max', 'min'])}(${scope.values([NUMBER, NUMBER])})`;
    if (choices.chance(0.15)) return `Math.pow(${scope.value(NUMBER)}, 2)`;
    return `Math.${choices.pick(['floor', 'ceil', 'trunc', 'abs', 'round'])}(${scope.value(NUMBER)})`;
  },
});
