import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const namespacedAttribute = expression({
  name: 'namespaced-attribute',
  weight: 0.3,
  gives: ['node'],
  build(scope) {
    return `<svg><text xml:lang={${scope.value(STRING)}} /></svg>`;
  },
});
