import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';

export const closureCall = expression({
  name: 'closure-call',
  weight: 8,
  build(scope, type) {
    const callee = scope.placeOf(['function'], each => !each.mutates && fits(each.returns, type));
    return callee && `${callee.code}(${scope.values(callee.type.params)})`;
  },
});
