import {block, canAct, condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';

export const ifStatement = statement({
  name: 'if-statement',
  weight: 4,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!canAct(scope)) return undefined;
    const branches = choices.some(1, choices.pick([1, 1, 2]), () => `if (${condition(scope)}) ${block(scope)}`);
    return [...branches, ...(choices.chance(0.4) ? [block(scope)] : [])].join(' else ');
  },
});
