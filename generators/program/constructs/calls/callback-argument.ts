import {expression} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';

/** A function that the compiler knows nothing of calls the closure. */
export const callbackArgument = expression({
  name: 'callback-argument',
  weight: 0.6,
  build(scope, type) {
    const {program} = scope;
    const run = program.helper('run', 'const run = (task, input) => task(input);');
    const input = likelyType(scope);
    return `${run}(${callback(scope, [input], type)}, ${scope.value(input)})`;
  },
});
