import {expression} from '../../builder/construct.js';
import {UNKNOWN} from '../../builder/types.js';

export const sequence = expression({
  name: 'sequence',
  weight: 0.3,
  branches: true,
  build(scope, type) {
    return `(${scope.values([UNKNOWN, type])})`;
  },
});
