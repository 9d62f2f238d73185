import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const methodUsingThis = expression({
  name: 'method-using-this',
  weight: 0.5,
  declined: true,
  gives: ['number'],
  build(scope) {
    return `({base: ${scope.value(NUMBER)}, plus(more) { return this.base + more; }}).plus(${scope.value(NUMBER)})`;
  },
});
