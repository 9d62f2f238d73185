import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const multiLineAttribute = expression({
  name: 'multi-line-attribute',
  weight: 0.3,
  leaf: true,
  gives: ['node'],
  build(scope) {
    return `<i title="first\n  second">{${scope.value(STRING)}}</i>`;
  },
});
