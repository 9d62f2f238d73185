import {expression} from '../../builder/construct.js';
import {fromReact} from '../../builder/state.js';
import {arrayOf, NODE} from '../../builder/types.js';

export const spreadChildren = expression({
  name: 'spread-children',
  weight: 0.3,
  gives: ['node'],
  build(scope) {
    const {program} = scope;
    return `${fromReact(program, 'createElement')}('span', null, ...${scope.operand(arrayOf(NODE))})`;
  },
});
