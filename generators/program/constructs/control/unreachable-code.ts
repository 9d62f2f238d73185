import {actions, canAct, condition, earlyExit} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const unreachableCode = statement({
  name: 'unreachable-code',
  weight: 0.5,
  nests: true,
  build(scope) {
    const {choices} = scope;
    if (!scope.at.frame.result || !canAct(scope)) return undefined;
    const test = condition(scope);
    const inside = scope.inner();
    const exit = choices.chance(0.5)
      ? `if (${condition(inside)}) ${earlyExit(inside)} else ${earlyExit(inside)}`
      : earlyExit(inside);
    return `if (${test}) ${braces([exit ?? '', ...actions(inside)])}`;
  },
});
