import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';

export const indirectCall = expression({
  name: 'indirect-call',
  weight: 1.5,
  build(scope, type) {
    const {choices} = scope;
    const callee = scope.placeOf(['function'], each => !each.mutates && fits(each.returns, type));
    if (!callee) return undefined;
    const {code} = callee;
    const list = scope.values(callee.type.params);
    return choices.pick([
      `${code}.call(null, ${list})`,
      `${code}.apply(null, [${list}])`,
      `${code}(...[${list}])`,
      `${code}.bind(null, ${list})()`,
    ]);
  },
});
