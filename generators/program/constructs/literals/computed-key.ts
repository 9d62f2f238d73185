import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {NUMBER, STRING, UNKNOWN} from '../../builder/types.js';

export const computedKey = expression({
  name: 'computed-key',
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const key = scope.placeOf(['number', 'string'])?.code ?? constantOf(choices, STRING);
    return `{[${choices.chance(0.3) && scope.program.swarm.declined ? `'k' + ${key}` : key}]: ${scope.value(UNKNOWN)}, a: ${scope.value(NUMBER)}}`;
  },
});
