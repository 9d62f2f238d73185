import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {catchClause, throwingBlock} from '../../builder/exceptions.js';

export const tryFinally = statement({
  name: 'try-finally',
  declined: true,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!canAct(scope)) return undefined;
    const guarded = scope.with({inTry: true});
    const head = choices.chance(0.5) ? `${throwingBlock(scope)} ${catchClause(guarded)}` : block(guarded);
    return `try ${head} finally ${block(scope)}`;
  },
});
