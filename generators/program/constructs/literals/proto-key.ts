import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const protoKey = expression({
  name: 'proto-key',
  weight: 0.1,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    const key = choices.pick(["['__proto__']", "'__proto__'", '__proto__']);
    return `Object.keys({${key}: ${scope.value(NUMBER)}}).length`;
  },
});
