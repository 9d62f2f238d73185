import {expression} from '../../builder/construct.js';
import {closureScope, handlerScope} from '../../builder/functions.js';
import {logCall} from '../../builder/state.js';
import {braces} from '../../builder/text.js';
import {NUMBER} from '../../builder/types.js';

export const asyncHandler = expression({
  name: 'async-handler',
  weight: 0.7,
  gives: ['handler'],
  build(scope) {
    const inside = handlerScope(scope);
    // What follows an `await` runs at a time of the page's choosing, so it reads only what cannot change.
    const later = closureScope(scope);
    const awaited = `await ${later.operand(NUMBER)}`;
    const lines = [`const ${later.declare(NUMBER)} = ${awaited};`, `${logCall(later)};`];
    return `async () => ${braces([`${logCall(inside)};`, ...lines])}`;
  },
});
