import {expression} from '../../builder/construct.js';
import {callbackScope} from '../../builder/functions.js';
import {borrowed} from '../../builder/types.js';

export const generatorFunction = expression({
  name: 'generator-function',
  weight: 0.5,
  declined: true,
  gives: ['array'],
  build(scope, type) {
    const inside = callbackScope(scope);
    return `[...(function* () { yield ${inside.value(type.item)}; yield* ${inside.value(borrowed(type))}; })()]`;
  },
});
