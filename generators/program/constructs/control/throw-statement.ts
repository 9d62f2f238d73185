import {statement} from '../../builder/construct.js';
import {NUMBER, STRING} from '../../builder/types.js';

export const throwStatement = statement({
  name: 'throw-statement',
  weight: 0.3,
  build(scope) {
    const {choices} = scope;
    const {frame, top} = scope.at;
    if (frame.role !== 'entry' || !top) return undefined;
    frame.hooks = false;
    return `if (${scope.operand(NUMBER)} === 2) throw new ${choices.pick(['Error', 'RangeError'])}(${scope.value(STRING)});`;
  },
});
