import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const ENTITIES = ['&amp;', '&lt;b&gt;', '&nbsp;', '&#123;&#125;', '&quot;', '&copy;', '&amp;amp;', '&#x1F600;'];

export const jsxEntity = expression({
  name: 'jsx-entity',
  weight: 1.5,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<i>${choices.pick(['', 'a '])}${choices.pick(ENTITIES)}{${scope.value(STRING)}}${choices.pick(ENTITIES)}</i>`;
  },
});
