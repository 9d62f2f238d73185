import {expression} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';

export const iifeWithArguments = expression({
  name: 'iife-with-arguments',
  weight: 0.4,
  build(scope, type) {
    const params = [likelyType(scope)];
    return `(${callback(scope, params, type)})(${scope.values(params)})`;
  },
});
