import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const namespacedTag = expression({
  name: 'namespaced-tag',
  weight: 0.2,
  gives: ['node'],
  build(scope) {
    return `<svg><x:note>{${scope.value(STRING)}}</x:note></svg>`;
  },
});
