import {expression} from '../../builder/construct.js';

export const globalProperty = expression({
  name: 'global-property',
  weight: 0.2,
  leaf: true,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return choices.pick(['Math.PI', 'Number.MAX_SAFE_INTEGER', 'globalThis.Math.E', 'Number.EPSILON']);
  },
});
