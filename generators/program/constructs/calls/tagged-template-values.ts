import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const taggedTemplateValues = expression({
  name: 'tagged-template-values',
  weight: 0.5,
  declined: true,
  gives: ['string'],
  build(scope) {
    return `String.raw\`a\\n\${${scope.value(NUMBER)}}b\``;
  },
});
