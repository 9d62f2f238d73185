import {statement} from '../../builder/construct.js';

export const mutatingClosureCall = statement({
  name: 'mutating-closure-call',
  weight: 6,
  core: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const callee = scope.placeOf(['function'], type => type.mutates === true && scope.mayChange(type.owner));
    if (!callee) return undefined;
    const {params} = callee.type;
    if (params[0] && choices.chance(0.3)) return `[${scope.values([params[0], params[0]])}].forEach(${callee.code});`;
    return `${callee.code}(${scope.values(params)});`;
  },
});
