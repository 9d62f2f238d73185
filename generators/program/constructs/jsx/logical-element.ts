import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {assuming, drawGuard} from '../../builder/narrowing.js';
import {NODE} from '../../builder/types.js';

export const logicalElement = expression({
  name: 'logical-element',
  weight: 2,
  branches: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    const guard = choices.chance(0.5) ? drawGuard(scope) : undefined;
    if (guard) return `${guard.place.code} != null && ${assuming(scope, guard).operand(NODE)}`;
    return `${scope.operand(primitiveType(choices))} && ${scope.operand(NODE)}`;
  },
});
