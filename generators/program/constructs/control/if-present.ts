import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {assuming, drawGuard} from '../../builder/narrowing.js';

export const ifPresent = statement({
  name: 'if-present',
  weight: 2,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const guard = canAct(scope) ? drawGuard(scope) : undefined;
    if (!guard) return undefined;
    return `if (${guard.there}) ${block(assuming(scope, guard))}${choices.chance(0.3) ? ` else ${block(scope)}` : ''}`;
  },
});
