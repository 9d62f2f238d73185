import {expression} from '../../builder/construct.js';
import {closureScope} from '../../builder/functions.js';
import {logCall} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {arrayOf, NUMBER} from '../../builder/types.js';

export const forAwaitHandler = expression({
  name: 'for-await-handler',
  weight: 2,
  declined: true,
  gives: ['handler'],
  build(scope) {
    const later = closureScope(scope);
    const source = later.value(arrayOf(NUMBER));
    return `async () => ${braces([`for await (const ${later.declare(NUMBER)} of ${source}) ${logCall(later)};`])}`;
  },
});
