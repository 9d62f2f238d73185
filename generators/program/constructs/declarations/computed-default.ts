import {statement} from '../../builder/construct.js';
import {nullable, NUMBER} from '../../builder/types.js';

export const computedDefault = statement({
  name: 'computed-default',
  declined: true,
  build(scope) {
    const fallback = scope.value(NUMBER);
    const source = scope.value(nullable(NUMBER));
    return `const [${scope.declare(nullable(NUMBER))} = ${fallback}] = [${source}];`;
  },
});
