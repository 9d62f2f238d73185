import {expression} from '../../builder/construct.js';
import {callbackScope, functionBody} from '../../builder/functions.js';

export const getter = expression({
  name: 'getter',
  weight: 0.5,
  declined: true,
  build(scope, type) {
    return `({get held() ${functionBody(callbackScope(scope), type, 0)}}).held`;
  },
});
