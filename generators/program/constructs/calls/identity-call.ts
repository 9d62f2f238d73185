import {expression} from '../../builder/construct.js';

/** The compiler cannot see that the result is the argument. */
export const identityCall = expression({
  name: 'identity-call',
  weight: 0.8,
  build(scope, type) {
    const {program} = scope;
    return `${program.helper('identity', 'const identity = value => value;')}(${scope.value(type)})`;
  },
});
