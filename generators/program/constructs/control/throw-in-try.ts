import {actions, canAct, condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {catchClause} from '../../builder/exceptions.js';
import {braces} from '../../builder/text.js';
import {STRING} from '../../builder/types.js';

export const throwInTry = statement({
  name: 'throw-in-try',
  declined: true,
  nests: true,
  acts: true,
  build(scope) {
    if (!canAct(scope)) return undefined;
    const inside = scope.inner({inTry: true});
    return `try ${braces([`if (${condition(inside)}) throw ${inside.value(STRING)};`, ...actions(inside)])} ${catchClause(scope)}`;
  },
});
