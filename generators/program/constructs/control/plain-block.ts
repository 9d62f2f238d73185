import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';

export const plainBlock = statement({
  name: 'plain-block',
  weight: 0.5,
  nests: true,
  acts: true,
  build(scope) {
    return canAct(scope) ? block(scope) : undefined;
  },
});
