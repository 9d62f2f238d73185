import {actions, canAct, condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const labelledBlock = statement({
  name: 'labelled-block',
  nests: true,
  acts: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canAct(scope)) return undefined;
    const label = program.names.fresh('section');
    const inside = scope.inner({jumps: [...scope.at.jumps, `break ${label}`]});
    const before = choices.chance(0.5) ? actions(inside) : [];
    return `${label}: ${braces([...before, `if (${condition(inside)}) break ${label};`, ...actions(inside)])}`;
  },
});
