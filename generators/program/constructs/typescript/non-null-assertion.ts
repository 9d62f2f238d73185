import {expression} from '../../builder/construct.js';

export const nonNullAssertion = expression({
  name: 'non-null-assertion',
  weight: 1.5,
  typescript: true,
  build(scope, type) {
    return type.kind === 'nullable' ? undefined : `${scope.operand(type)}!`;
  },
});
