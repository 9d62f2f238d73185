import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {catchClause} from '../../builder/exceptions.js';

export const tryWithoutThrow = statement({
  name: 'try-without-throw',
  weight: 0.5,
  nests: true,
  acts: true,
  build(scope) {
    return canAct(scope) ? `try ${block(scope, {inTry: true})} ${catchClause(scope)}` : undefined;
  },
});
