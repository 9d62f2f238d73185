import {statement} from '../../builder/construct.js';

export const handlerCall = statement({
  name: 'handler-call',
  weight: 10,
  core: true,
  event: true,
  acts: true,
  build(scope) {
    const callee = scope.placeOf(['handler']);
    return callee && `${callee.code}(${scope.values(callee.type.params)});`;
  },
});
