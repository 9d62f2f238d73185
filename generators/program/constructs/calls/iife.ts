import {expression} from '../../builder/construct.js';
import {callbackScope, functionBody} from '../../builder/functions.js';
import {arrow} from '../../builder/text.js';

export const iife = expression({
  name: 'iife',
  build(scope, type) {
    const {choices} = scope;
    const inside = callbackScope(scope, {inTry: scope.at.inTry});
    if (choices.chance(0.2)) return `(${arrow('', inside.value(type))})()`;
    return `(${choices.pick(['() =>', '() =>', 'function ()'])} ${functionBody(inside, type, choices.integer(1, 3))})()`;
  },
});
