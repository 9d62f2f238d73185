import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const stringSearch = expression({
  name: 'string-search',
  weight: 0.6,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    return `${scope.receiver(STRING)}.${choices.pick(['includes', 'startsWith', 'endsWith'])}(${scope.value(STRING)})`;
  },
});
