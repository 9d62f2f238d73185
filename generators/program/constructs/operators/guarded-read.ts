import {expression} from '../../builder/construct.js';
import {assuming, drawGuard} from '../../builder/narrowing.js';

export const guardedRead = expression({
  name: 'guarded-read',
  weight: 2,
  branches: true,
  build(scope, type) {
    const {choices} = scope;
    const guard = drawGuard(scope);
    if (!guard) return undefined;
    const [there, missing] = [assuming(scope, guard).operand(type), scope.operand(type)];
    return choices.chance(0.5) ? `${guard.there} ? ${there} : ${missing}` : `${guard.missing} ? ${missing} : ${there}`;
  },
});
