import {expression} from '../../builder/construct.js';
import {nullable} from '../../builder/types.js';

export const fallback = expression({
  name: 'fallback',
  weight: 2,
  branches: true,
  build(scope, type) {
    const {choices} = scope;
    return `${scope.operand(nullable(type))} ${choices.pick(['??', '??', '||'])} ${scope.operand(type)}`;
  },
});
