import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

/** In a JavaScript string an entity is plain text. */
export const attributeEntityString = expression({
  name: 'attribute-entity-string',
  weight: 0.3,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<i title=${choices.pick(["{'&amp;'}", '"&amp;lt;"', "{'&#65;'}"])}>{${scope.value(STRING)}}</i>`;
  },
});
