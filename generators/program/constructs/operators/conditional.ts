import {condition} from '../../builder/blocks.js';
import {expression} from '../../builder/construct.js';
import {tight} from '../../builder/text.js';
import {KINDS_WITH_FUNCTIONS} from '../../builder/types.js';

export const conditional = expression({
  name: 'conditional',
  weight: 2,
  branches: true,
  gives: KINDS_WITH_FUNCTIONS,
  build(scope, type) {
    return `${tight(condition(scope))} ? ${scope.operand(type)} : ${scope.value(type)}`;
  },
});
