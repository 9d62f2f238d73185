import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {nullable, UNKNOWN} from '../../builder/types.js';

/** Gives its left side when that is falsy, whatever its type. */
export const mixedLogical = expression({
  name: 'mixed-logical',
  branches: true,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(nullable(primitiveType(choices)))} && ${scope.operand(UNKNOWN)}`;
  },
});
