import {expression} from '../../builder/construct.js';
import {borrowed, isPrimitive} from '../../builder/types.js';

export const sortedCopy = expression({
  name: 'sorted-copy',
  gives: ['array'],
  build(scope, type) {
    const copy = `[...${scope.operand(borrowed(type))}]`;
    return isPrimitive(type.item) ? `${copy}.sort()` : `${copy}.reverse()`;
  },
});
