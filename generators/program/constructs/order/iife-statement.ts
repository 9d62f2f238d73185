import {actions, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {actingScope} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';

export const iifeStatement = statement({
  name: 'iife-statement',
  weight: 0.7,
  nests: true,
  acts: true,
  build(scope) {
    if (!canAct(scope)) return undefined;
    const inside = actingScope(scope).with({inTry: scope.at.inTry});
    inside.at.frame.result = () => '';
    return `(() => ${braces(actions(inside))})();`;
  },
});
