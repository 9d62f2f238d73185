import {expression} from '../../builder/construct.js';
import {isPrimitive} from '../../builder/types.js';

export const arrayLiteral = expression({
  name: 'array-literal',
  weight: 3,
  core: true,
  leaf: true,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    return `[${scope.values(choices.some(choices.chance(0.2) ? 0 : 1, isPrimitive(type.item) ? 3 : 2, () => type.item))}]`;
  },
});
