import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const stringSplit = expression({
  name: 'string-split',
  weight: 4,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    if (type.item.kind !== 'string') return undefined;
    const text = scope.receiver(STRING);
    return choices.pick([`${text}.split(' ')`, `[...${text}]`]);
  },
});
