import {actions, canAct, condition, earlyExit} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const earlyReturn = statement({
  name: 'early-return',
  weight: 2,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!scope.at.frame.result) return undefined;
    const test = condition(scope);
    const inside = scope.inner();
    const lines = scope.at.nesting > 0 && canAct(scope) && choices.chance(0.3) ? actions(inside) : [];
    return `if (${test}) ${braces([...lines, earlyExit(inside) ?? ''])}`;
  },
});
