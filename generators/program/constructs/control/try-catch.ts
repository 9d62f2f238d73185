import {canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {catchClause, throwingBlock} from '../../builder/exceptions.js';

export const tryCatch = statement({
  name: 'try-catch',
  weight: 2,
  nests: true,
  acts: true,
  build(scope) {
    return canAct(scope) ? `try ${throwingBlock(scope)} ${catchClause(scope)}` : undefined;
  },
});
