import {earlyExit} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {drawGuard} from '../../builder/narrowing.js';

export const returnIfMissing = statement({
  name: 'return-if-missing',
  weight: 1.5,
  build(scope) {
    const guard = scope.at.frame.result ? drawGuard(scope) : undefined;
    if (!guard) return undefined;
    const code = `if (${guard.missing}) ${earlyExit(scope)}`;
    scope.at.variables.push(guard.narrowed);
    return code;
  },
});
