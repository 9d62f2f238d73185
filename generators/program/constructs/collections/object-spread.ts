import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const objectSpread = expression({
  name: 'object-spread',
  weight: 3,
  gives: ['object'],
  build(scope, type) {
    const {choices} = scope;
    const [key, field] = choices.pick(Object.entries(type.fields));
    const spread = `...${scope.operand(borrowed(type))}`;
    const own = `${key}: ${scope.value(field)}`;
    return `{${choices.pick([[spread], [spread, own], [spread, own], [own, spread]]).join(', ')}}`;
  },
});
