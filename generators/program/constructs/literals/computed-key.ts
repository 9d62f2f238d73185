import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {NUMBER, UNKNOWN} from '../../builder/types.js';

export const computedKey = expression({
  name: 'computed-key',
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    return `{[${scope.value(textType(choices))}]: ${scope.value(UNKNOWN)}, a: ${scope.value(NUMBER)}}`;
  },
});
